import type { Dispatch, MirrorMethods, Remote, ReshapeMethods, Shape } from "match-args";

// A method loses its properties, and an optional one stays optional.
declare const mirrored: MirrorMethods<{ find: { (id: 1): 1; cache: 2 }; close?(): 1 }>;
const members = [mirrored.find, mirrored.close] as const;
//=> readonly [(id: 1) => 1, (() => 1) | undefined]

// A deep proxy calls a method on its owner, so it drops a `this` that the owner meets, and no other.
interface Client {
  url: string;
  own(this: { url: string }, id: 1): 1;
  other(this: Date, id: 1): 1;
  bare(this: void): 1;
  maybe?(this: { url: string }): 1;
}
declare const deep: MirrorMethods<Client, { deep: true }>, flat: MirrorMethods<Client>;
type Receivers = [
  ThisParameterType<typeof deep.own>,
  ThisParameterType<typeof deep.other>,
  ThisParameterType<typeof deep.bare>,
];
//=> [unknown, Date, void]
const optional = deep.maybe;
//=> (() => 1) | undefined
type FlatReceiver = ThisParameterType<typeof flat.own>;
//=> { url: string; }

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

// Remote: an absent namespace stays absent, and `any` is data.
declare class Feed {
  [Symbol.asyncIterator](): AsyncIterator<1>;
  pause(): this;
}
interface Service {
  inner?: { run(): 1 };
  later(): Promise<any>;
  watch(): Promise<AsyncIterable<1>>;
  again(): Promise<Service>;
}
declare const remote: Remote<Service>, feed: Remote<Feed>;
type Absent = Extract<typeof remote.inner, undefined>;
//=> undefined
const untyped = remote.later();
//=> Promise<any>

// A stream that returns itself is still the remote object, and not just its items.
type Paused = keyof Awaited<ReturnType<typeof feed.pause>> & string;
//=> "pause"

// A mapper never sees a result that stays on the far side.
interface Boxed {
  input: unknown;
  key: PropertyKey;
  output: [this["input"]];
}
declare const boxed: Remote<Service, { values: Boxed }>;
const watched = boxed.watch();
//=> Promise<AsyncIterable<[1]>>
const boxedAny = boxed.later();
//=> Promise<[any]>

// Without a mapper, a method that already returns a promise keeps its `this` type and its overloads.
declare const promising: Remote<{ find: { (id: 1): Promise<1>; (id: 2): Promise<2> } }>;
const find = promising.find;
//=> { (id: 1): Promise<1>; (id: 2): Promise<2>; }

// Dispatch refuses what no overload of a generic method takes, and takes what only erasing would refuse.
interface Rows {
  pick<T extends object, K extends keyof T>(row: T, key: K): 1;
  pick(id: number): 2;
  one(id: 1): 1;
  on(event: "open", listener: (id: number) => void): void;
  on(event: string, listener: (...values: string[]) => void, once?: true): void;
}
declare const call: Dispatch<Rows>;
const picked = [call("pick", { id: 1 }, "id"), call("pick", 1), call("one", 1)] as const;
//=> readonly [1, 2, 1]
// @ts-expect-error Argument of type '["a"]' is not assignable
call("pick", "a");

// A listener for an event that no overload names gets its types from the catch-all.
call("on", "other", (value) => {
  const text = value;
  //=> string
});
// The catch-all still takes a named event, with its own further arguments.
call("on", "open", () => {}, true);
declare const listener: () => void;
// @ts-expect-error Type '() => void' is not assignable to type 'true'
call("on", "open", listener, listener);
