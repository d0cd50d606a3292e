import type { MapMethods, Mapper, Shape, Wrapper } from "match-args";
import type { Pool } from "pg";

// A limit: an error as a result does not stop a call.
interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
declare const retry: Wrapper<Async>, query: Pool["query"];
retry(query)("select", () => {});
// @ts-expect-error Property 'then' does not exist on type 'MatchArgsError<
retry(query)("select", () => {}).then;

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
