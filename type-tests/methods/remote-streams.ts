import type { Readable } from "node:stream";
import type { Mapper, Remote } from "match-args";

// `Remote` says only what a transport can supply. suites/laws-of-transport.test.ts runs each of these.

declare class Dir {
  name: string;
  parent(): Dir | null;
  read(): Readable;
  open(): Promise<Readable | undefined>;
  rows(): AsyncGenerator<Date, string>;
  log: Readable;
  note: string | undefined;
  owner: string | null;
  admin: { reset(): 1 } | null;
}
declare const dir: Remote<Dir>;

const parentName = (await dir.parent())?.name;
//=> Promise<string> | undefined
const items = dir.read();
//=> AsyncIterable<any>
const itemsLater = dir.open();
//=> Promise<AsyncIterable<any> | undefined>
const member = dir.log;
//=> AsyncIterable<any>
const generator = dir.rows().next();
//=> Promise<IteratorResult<Date, string>>

// A member that is `undefined` on connecting is absent, and one that is `null` is read as data.
const note = dir.note;
//=> Promise<string | undefined> | undefined
const owner = dir.owner;
//=> Promise<string | null>
const reset = (await dir.admin)?.reset();
//=> Promise<1> | undefined
// @ts-expect-error Property 'reset' does not exist
dir.admin?.reset();

// The mapper gets the items of a stream, and what stands beside it.
interface Boxed extends Mapper {
  output: [this["input"]];
}
declare const boxed: Remote<{ find(): AsyncGenerator<1> | null }, { values: Boxed }>;
const found = boxed.find();
//=> Promise<[null] | AsyncIterable<[1]>>

// A generic generator keeps its type parameter.
declare const repeating: Remote<{ repeat<T>(value: T): AsyncGenerator<T, void, undefined> }>;
const repeated = repeating.repeat(new Date());
//=> AsyncGenerator<Date, void, undefined>
