import type { Shape, Wrapper } from "match-args";

// One wrapper stands in for another only if its body could.

interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
interface Quiet extends Async {
  output: (...args: this["args"]) => Promise<this["returns"] | undefined>;
}
interface Later extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
interface AlsoLater extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
interface OrNull extends Shape {
  output: (...args: this["args"]) => this["returns"] | null;
}
interface OrUndefined extends Shape {
  output: (...args: this["args"]) => this["returns"] | undefined;
}
interface NeverNull extends Shape {
  output: (...args: this["args"]) => NonNullable<this["returns"]>;
}
interface Clearable extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & { clear(): void };
}
interface Keyed extends Shape {
  args: [key: string, ...rest: unknown[]];
}
interface Waiting extends Shape {
  extra: [ms: number];
}

type Serves<One, Other> = [One] extends [Other] ? true : false;
type EachWay<One extends Shape, Other extends Shape> = [
  Serves<Wrapper<One>, Wrapper<Other>>,
  Serves<Wrapper<Other>, Wrapper<One>>,
];

type Twins = EachWay<Later, AlsoLater>;
//=> [true, true]
type Unlike = [EachWay<Later, Shape>, EachWay<OrNull, OrUndefined>][number][number];
//=> false
type Pairs =
  | EachWay<Shape, Async>
  | EachWay<Async, Quiet>
  | EachWay<Shape, OrNull>
  | EachWay<NeverNull, Shape>
  | EachWay<Clearable, Shape>
  | EachWay<Shape, Keyed>;
type OneWay = [Pairs[0], Pairs[1]];
//=> [true, false]
type Extras = [
  Serves<Wrapper<Shape, [number]>, Wrapper<Shape, [1]>>,
  Serves<Wrapper<Shape, [1]>, Wrapper<Shape, [number]>>,
  Serves<Wrapper<Waiting>, Wrapper<Shape, [number]>>,
  Serves<Wrapper<Waiting>, Wrapper>,
];
//=> [true, false, true, false]
// No sample is a URL, so these three agree on every sample.
interface Passing extends Shape {
  output: (...args: this["args"]) => this["returns"];
}
interface UrlAsText extends Shape {
  output: (...args: this["args"]) => this["returns"] extends URL ? string : this["returns"];
}
interface NoUrl extends Shape {
  output: (...args: this["args"]) => Exclude<this["returns"], URL>;
}
type Changing = EachWay<UrlAsText, Shape>[number] | EachWay<UrlAsText, Passing>[number];
//=> false
type Narrowing = EachWay<NoUrl, Passing>;
//=> [true, false]
type Unchanged = EachWay<Passing, Shape>;
//=> [true, true]
interface UrlAsNumber extends Shape {
  output: (...args: this["args"]) => this["returns"] extends URL ? number : this["returns"];
}
// A limit: each of these two has a conditional type.
type BothOpen = EachWay<UrlAsText, UrlAsNumber>;
//=> [true, true]
type WithAny = EachWay<Later, any>;
//=> [true, true]
export const stored = <S extends Shape, T>(wrapper: Wrapper<S, [T]>): Wrapper<any, any> => wrapper;

// The shape can be inferred, also through an alias.
type Mine = Wrapper<Later, [ms: number]>;
type Parts = Mine extends Wrapper<infer S, infer Extra> ? [S, Extra] : never;
//=> [Later, [ms: number]]
