import type { MapMethods, Mapper, Shape, Wrapper } from "match-args";

// A limit: two shapes are compared on sample types.
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface ListedAwaited extends Shape {
  output: (...args: this["args"]) => Awaited<this["returns"]>[];
}
interface OrNull extends Mapper {
  output: this["input"] | null;
}
interface OrUndefined extends Mapper {
  output: this["input"] | undefined;
}
type Unnoticed = [
  Wrapper<Listed> extends Wrapper<ListedAwaited> ? true : false,
  MapMethods<{ get(): 1 }, OrNull> extends MapMethods<{ get(): 1 }, OrUndefined> ? true : false,
];
//=> [true, true]
