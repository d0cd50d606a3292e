import type { Reshape, ReshapeMethods, Shape, Wrapper } from "match-args";

// A method takes a function with narrower parameters, and one that was built again does not.
type Method<Result = 1> = { put(key: string): Result }["put"];
type IsHandedBack<Result> = ((key: "a") => never) extends Result ? true : false;

interface Limited extends Shape {
  input: (...args: this["args"]) => this["returns"];
}
interface Test extends Shape {
  input: (...args: this["args"]) => boolean;
}
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface TextAsNumber extends Shape {
  output: (...args: this["args"]) => this["returns"] extends string ? number : this["returns"];
}
interface Prefixed extends Shape {
  output: (id: 1, ...args: this["args"]) => this["returns"];
}
type MoreArguments = Parameters<Reshape<Method, Prefixed>>;
//=> [id: 1, key: string]
type HandedBack = [IsHandedBack<Reshape<Method, Limited>>, IsHandedBack<Reshape<Method<any>, Test>>];
//=> [true, true]
type BuiltAgain = [
  IsHandedBack<Reshape<Method<true>, Test>>,
  IsHandedBack<Reshape<Method, Listed>>,
  IsHandedBack<Reshape<Method, TextAsNumber>>,
][number];
//=> false
type OfBlank = IsHandedBack<ReshapeMethods<{ put: Method }, Shape>["put"]>;
//=> true

// An overload keeps its `this`, unless the shape declares one.
interface OnDate extends Shape {
  output: (this: Date, ...args: this["args"]) => this["returns"];
}
type Receivers = [ThisParameterType<Reshape<() => 1, OnDate>>, ThisParameterType<Reshape<(this: RegExp) => 1, Listed>>];
//=> [Date, RegExp]

// A callback in `extra` that is more than one plain signature stays as it is.
interface Watched extends Shape {
  extra: [watcher: ((result: this["returns"]) => void) & { label: string }];
}
declare const watched: Wrapper<Watched>;
// @ts-expect-error is not assignable to type '{ label: string; }'
watched(Math.abs, (_size: number) => {});
