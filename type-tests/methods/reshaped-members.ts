import type { ReshapeMethods, Shape } from "match-args";

// With `others: "keep"`, data and namespaces stay whole. Without it they are left out, and `any` stands for methods.
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface Mixed {
  size: number;
  extra: any;
  inner: { run(): 1 };
  run?(): 1;
}
declare const kept: ReshapeMethods<Mixed, Listed, { others: "keep" }>;
const keptMembers = [kept.size, kept.extra, kept.inner.run(), kept.run?.()] as const;
//=> readonly [number, any, 1, 1[] | undefined]
type Dropped = keyof ReshapeMethods<Mixed, Listed>;
//=> "run"
declare const ofAny: ReshapeMethods<any, Listed>;
const anyResult = ofAny.anything(1);
//=> any[]
interface Bound extends Shape {
  input: (user: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
type Unfit = ReshapeMethods<{ run(id: string): 1 }, Bound>["run"];
//=> MatchArgsError<"No overload of run fits the shape's input. Change the source, or widen the input.">

// Two reshaped objects are compared by their methods, and a union is reshaped member by member.
type Narrow = { put(key: string): void };
type Wide = { put(key: string | number): void };
type Keep = { others: "keep" };
export const toNarrow = (wide: ReshapeMethods<Wide, Listed>): ReshapeMethods<Narrow, Listed> => wide;
// @ts-expect-error Types of property 'put' are incompatible
export const toWide = (narrow: ReshapeMethods<Narrow, Listed>): ReshapeMethods<Wide, Listed> => narrow;
// @ts-expect-error Types of property 'put' are incompatible
export const keptWide = (narrow: ReshapeMethods<Narrow, Listed, Keep>): ReshapeMethods<Wide, Listed, Keep> => narrow;
declare const either: ReshapeMethods<{ left(): 1 } | { right(): 2 }, Listed, Keep>;
const ofEither = "left" in either ? either.left() : either.right();
//=> 1[] | 2[]
