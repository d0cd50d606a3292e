import type { Implements } from "match-args";

// A deep check looks at what a container holds, and never at the container's own methods.

type Usual = { allowUnused: "optional"; deep: true };
type Wide = { run(arg: string | number): void };
type Narrow = { run(arg: string): void };
type Dropped = { run(): void };
type Said<Wanted, Offered> =
  Implements<{ it: Wanted }, { it: Offered }, Usual> extends infer Verdict
    ? Verdict extends { "match-args mismatch": infer Message }
      ? Message
      : Verdict
    : never;

type Sound = [
  Said<() => AsyncIterable<string>, () => AsyncGenerator<string, void, unknown>>,
  Said<() => Iterable<string>, () => Generator<string, void, unknown>>,
  Said<() => AsyncIterator<string>, () => AsyncGenerator<string, void, unknown>>,
  Said<() => IterableIterator<Wide>, () => Generator<Wide & { id: 1 }, undefined, undefined>>,
  Said<{ [Symbol.iterator](): Iterator<string>; size: number }, { [Symbol.iterator](): Generator<"a", void>; size: 1 }>,
  Said<Iterable<string>, Set<"a">>,
  Said<WeakMap<object, string>, WeakMap<Date, "a">>,
  Said<Uint8Array, Buffer>,
  Said<Record<string, Wide>, { up: Wide; down: { run(arg: unknown): 1 } }>,
  Said<new (id: 1) => Wide, new (id: number) => { run(arg: unknown): void }>,
][number];
//=> true

type InElements = [
  Said<Iterable<Wide>, Narrow[]>,
  Said<Iterable<Wide>, Set<Narrow>>,
  Said<Iterator<Wide>, Generator<Narrow>>,
  Said<AsyncIterable<Wide>, AsyncGenerator<Narrow>>,
  Said<ArrayLike<Wide>, Narrow[]>,
  Said<ReadonlyMap<string, Wide>, Map<string, Narrow>>,
  Said<WeakMap<object, Wide>, WeakMap<object, Narrow>>,
][number];
//=> "it, an element, run, parameter 1 is too narrow"

// An iterable of the user's own has its methods checked.
type OwnIterable = Said<Iterable<string> & Wide, Iterable<string> & Narrow>;
//=> "it, run, parameter 1 is too narrow"

type InTables = [
  Said<Record<string, Wide>, { up: Narrow }>,
  Said<Record<string, Wide>, { up: Dropped }>,
  Said<Record<string, (id: 1) => void>, { up(): void }>,
  Said<Record<string, Wide>, Record<string, Narrow>>,
  Said<Record<number, Wide>, Record<number, Narrow>>,
];
//=> ["it, up, run, parameter 1 is too narrow", "it, up, run, parameter 1 is missing", "it, up, parameter 1 is missing", "it, [string], run, parameter 1 is too narrow", "it, [number], run, parameter 1 is too narrow"]
type AtTheTop = Implements<Record<string, Wide>, Record<string, Narrow>, Usual>["match-args mismatch"];
//=> "[string], run, parameter 1 is too narrow"

declare class Box<T> {
  constructor(value: T, onChange: (value: T) => void);
  map<U>(change: (value: T) => U): Box<U>;
}
type InClasses = [
  Said<new () => Wide, new () => Narrow>,
  Said<new (id: 1) => Wide, new () => Wide>,
  Said<new () => Wide, new () => {}>,
  Said<new (value: 1, onChange: (value: 1) => void) => object, typeof Box>,
];
//=> ["it, the constructor, the result, run, parameter 1 is too narrow", "it, the constructor, parameter 1 is missing", "it, the constructor, the result does not fit", true]

// A function or a class may have methods of its own.
type WidePut = { put(key: string | number): void };
type NarrowPut = { put(key: string): void };
type Deeply<Contract, Candidate> = Implements<{ log: Contract }, { log: Candidate }, { deep: true }>;
type OnFunction = Deeply<(() => void) & WidePut, (() => void) & NarrowPut>;
//=> Mismatch<"log, put, parameter 1 is too narrow", [expected: string | number, actual: string]>
type OnClass = Deeply<(new () => {}) & WidePut, (new () => {}) & NarrowPut>;
//=> Mismatch<"log, put, parameter 1 is too narrow", [expected: string | number, actual: string]>
type ForObject = Deeply<WidePut, (() => void) & NarrowPut>;
//=> Mismatch<"log, put, parameter 1 is too narrow", [expected: string | number, actual: string]>
type Wider = Deeply<(() => void) & NarrowPut, (() => void) & WidePut>;
//=> true
