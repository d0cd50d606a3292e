import type { Remote } from "match-args";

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
