import type { Args, Extend, Reshape, Shape } from "match-args";

interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}

// In generic code the result follows the input: the source's own, what its promise holds, or `unknown`.
interface FromPromise extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => this["returns"][];
}
interface FromList extends Shape {
  input: (...args: this["args"]) => this["returns"][];
  output: (...args: this["args"]) => this["returns"];
}
interface WithoutFirst extends Shape {
  input: (first: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
function inGenericCode<F extends (day: Date) => Promise<1>, G extends () => 1[]>(
  own: Reshape<F, Listed>,
  awaited: Reshape<F, FromPromise>,
  item: Reshape<G, FromList>,
  shorter: Reshape<F, WithoutFirst>,
  args: Args<F>,
  none: Args<G>,
) {
  const promises: Promise<1>[] = own(...args);
  const values: 1[] = awaited(...args);
  const unknownItem = item(...none);
  //=> unknown
  // @ts-expect-error is not assignable to parameter of type
  shorter(...args);
}

// An addition that is empty leaves generic code the source's own arguments, and any other is asked for.
function extendedInGenericCode<F extends (id: number) => 1>(
  same: Extend<F, [], undefined>,
  narrowed: Extend<F, [id: 1]>,
  args: Args<F>,
) {
  same(...args);
  // @ts-expect-error is not assignable to parameter of type
  narrowed(...args);
}
