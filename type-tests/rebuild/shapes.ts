import { defineWrapper, type Reshape, type ReshapeMethods, type Shape, type Wrapper } from "match-args";
import type { Samples } from "#rebuild/rungs/1-hand-back.js";
import type { CalledOn, WithInferred } from "#rebuild/shapes/shape.js";
import type { OnlyAdds } from "#rebuild/shapes/traits.js";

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

// The source's arguments, spread into `extra`, stay the list that a body can pass on.
interface Deferred extends Shape {
  extra: [started: () => void, ...args: this["args"]];
  output: () => this["returns"];
}
const defer = defineWrapper<Deferred>((fn, started, ...args) => () => {
  started();
  return fn(...args);
});
const deferred = defer(Math.abs, () => {}, -1);
//=> Wrapped<() => number>

// A source that takes no call at all does not gain one from a shape without parameters.
interface Bare extends Shape {
  input: () => this["returns"];
}
type StillUncallable = Reshape<<T>(...args: never) => Promise<T>, Bare>;
//=> <T>(...args: never) => Promise<T>

// A generic source is not handed back where the shape adds a property or changes what `this` may be.
interface Cached extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & { clear(): void };
}
interface FromDate extends Shape {
  input: (this: Date, ...args: this["args"]) => this["returns"];
}
type WithProperty = Reshape<<T>(value: T) => T, Cached>["clear"];
//=> () => void
type ReceiverAdded = ThisParameterType<Reshape<<T>(value: T) => T, OnDate>>;
//=> Date
type ReceiverBuilt = Reshape<<T>(this: Date, value: T) => T, OnDate>;
//=> (this: Date, value: unknown) => unknown
type ReceiverAsked = ThisParameterType<Reshape<<T>(value: T) => T, FromDate>>;
//=> Date

// A shape only adds if it does so for an unknown result too, and not just for each sample.
interface SamplesOnly extends Shape {
  output: (...args: this["args"]) => [this["returns"]] extends Samples ? this["returns"] : 0;
}
interface Dropping extends Shape {
  output: () => this["returns"];
}
type Adding = [OnlyAdds<Limited, never>, OnlyAdds<SamplesOnly, never>, OnlyAdds<Dropping, never>];
//=> [true, false, false]

// What needs no change keeps its name, and a side that has a receiver or overloads gets none.
type NothingInferred = WithInferred<Limited, 1>;
//=> Limited
type Called = [CalledOn<() => 1, RegExp>, CalledOn<(this: Date) => 1, RegExp>, CalledOn<{ (): 1; (id: 1): 2 }, RegExp>];
//=> [(this: RegExp) => 1, (this: Date) => 1, { (): 1; (id: 1): 2; }]
