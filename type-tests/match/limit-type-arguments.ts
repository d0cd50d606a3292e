import type { Shape, Wrapper } from "match-args";

// A wrapper's type arguments are private, so a caller annotates an argument instead.

interface Caught extends Shape {
  extra: [explain: (error: unknown) => this["inferred"]];
  output: (...args: this["args"]) => [value: this["returns"]] | [error: this["inferred"]];
}
declare const fromThrowable: Wrapper<Caught>;
declare function parse(text: string): Date;

// @ts-expect-error does not satisfy the constraint
fromThrowable<typeof parse, Error>(parse, () => new RangeError());
const outcome = fromThrowable(parse, (): Error => new RangeError())("today");
//=> [value: Date] | [error: Error]
