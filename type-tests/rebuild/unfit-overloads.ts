import type { Reshape, ReshapeMethods, Shape, Wrapper } from "match-args";
import type { Pool } from "pg";

// A call that the source gives to an overload which does not fit never gets another overload's result.

interface Quiet extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => Promise<this["returns"] | undefined>;
}
declare const quiet: Wrapper<Quiet>;
declare function glob(pattern: string, options: { sync: true }): string[];
declare function glob(pattern: string, options?: { sync?: boolean }): Promise<string[]>;

const fitting = quiet(glob)("*");
//=> Promise<string[] | undefined>
const unfit = quiet(glob)("*", { sync: true });
//=> MatchArgsError<"This overload of the source does not fit the wrapper's input. Call another, or call the source itself.">

// As a type it can still be implemented.
export const implemented: Reshape<typeof glob, Quiet> = async () => undefined;
export const wrapped: Reshape<typeof glob, Quiet> = quiet(glob);
// @ts-expect-error Property 'then' does not exist
implemented("*", { sync: true }).then;
declare const files: ReshapeMethods<{ glob: typeof glob }, Quiet>;
// @ts-expect-error Property 'then' does not exist
files.glob("*", { sync: true }).then;

// Its parameters are reshaped like the others', for each overload of the output.
interface Bound extends Shape {
  input: (cwd: string, ...args: this["args"]) => Promise<this["returns"]>;
  output: ((...args: this["args"]) => Promise<this["returns"]>) &
    ((id: 1, ...args: this["args"]) => Promise<this["returns"]>);
}
declare const bound: Reshape<typeof glob, Bound>;
// @ts-expect-error Property 'then' does not exist
bound(1, { sync: true }).then;
const second = bound(1);
//=> Promise<string[]>

// One whose calls no later overload takes is left out.
type Apart = Reshape<
  { (id: 1, done: () => void): void; (id: 1, options: { all: true }): Promise<1>; (id: number, options: object): 2 },
  Quiet
>;
//=> (id: 1, options: { all: true; }) => Promise<1 | undefined>

// Nor does the fallback overload take it.
declare const query: Pool["query"];
const count = quiet(query)("select", [1]).then((result) => result?.rowCount);
//=> Promise<number | null | undefined>
// @ts-expect-error No overload matches this call
quiet(query)("select", () => {});

// A call without arguments fits an optional parameter and a rest alike, so the later overload must not get it.
declare const early: Reshape<{ (name?: string): string; (...ids: number[]): Promise<1> }, Quiet>;
// @ts-expect-error Property 'then' does not exist
early().then;
const late = early(1);
//=> Promise<1 | undefined>
