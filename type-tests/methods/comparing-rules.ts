import type { MapMethods, Mapper, Remote, ReshapeMethods, Shape, Wrapper } from "match-args";

// Two mappers or shapes that agree on `unknown`, or differ only on a promise, do not pass for each other.

type Is<One, Other> = [One] extends [Other] ? true : false;
type Api = { get(): number };
interface Or<Added> extends Mapper {
  output: this["input"] | Added;
}
interface OrNull extends Mapper {
  output: this["input"] | null;
}
interface OrUndefined extends Mapper {
  output: this["input"] | undefined;
}
interface Same extends Mapper {
  output: this["input"];
}
type Mappers = [
  Is<MapMethods<Api, OrNull>, MapMethods<Api, OrUndefined>>,
  Is<MapMethods<Api, OrNull>, MapMethods<Api, Same>>,
  Is<Remote<Api, { values: OrNull }>, Remote<Api, { values: Same }>>,
  Is<MapMethods<Api, OrNull>, MapMethods<Api, Or<null>>>,
  Is<MapMethods<Api, Same>, MapMethods<Api, OrNull>>,
];
//=> [false, false, false, true, true]

interface Nullable extends Shape {
  output: (...args: this["args"]) => this["returns"] | null;
}
interface Optional extends Shape {
  output: (...args: this["args"]) => this["returns"] | undefined;
}
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface ListedAwaited extends Shape {
  output: (...args: this["args"]) => Awaited<this["returns"]>[];
}
interface ListedReadonly extends Shape {
  output: (...args: this["args"]) => readonly this["returns"][];
}
type Shapes = [
  Is<ReshapeMethods<Api, Nullable>, ReshapeMethods<Api, Optional>>,
  Is<Wrapper<Listed>, Wrapper<ListedAwaited>>,
  Is<Wrapper<ListedAwaited>, Wrapper<Listed>>,
  Is<Wrapper<Listed>, Wrapper<ListedReadonly>>,
];
//=> [false, false, false, true]

// So it is where they differ on one class alone.
interface DateAsText extends Mapper {
  output: this["input"] extends Date ? string : this["input"];
}
type OneClass = Is<MapMethods<{ now(): Date }, DateAsText>, MapMethods<{ now(): Date }, Same>>;
//=> false
