import type * as fs from "node:fs";
import type { AnyFunction, Promisify } from "match-args";

// The type of a `promisifyAll`, which adds an `Async` twin for each callback method.

export type Twin<Member> = Member extends AnyFunction ? Extract<Promisify<Member>, AnyFunction> : never;
export type PromisifyAll<Api> = Api & {
  [Key in keyof Api & string as [Twin<Api[Key]>] extends [never] ? never : `${Key}Async`]: Twin<Api[Key]>;
};

declare const files: PromisifyAll<Pick<typeof fs, "readFile" | "unlink" | "existsSync">>;
const results = [files.readFileAsync("notes.txt", "utf8"), files.unlinkAsync("notes.txt")] as const;
//=> readonly [Promise<string>, Promise<void>]
// @ts-expect-error Property 'existsSyncAsync' does not exist
files.existsSyncAsync;
