import lodash from "lodash";
import type { AnyFunction, Mirror, Shape, Wrapper } from "match-args";

// A wrapper that leaves the calls as they are has one signature, so the compiler treats it as a value.

interface Cached extends Shape {
  extra: [limit?: number];
  output: ((...args: this["args"]) => this["returns"]) & { clear(): void };
}
declare const traced: Wrapper, cached: Wrapper<Cached>;
declare function pipe<A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C;
declare function find(id: string): { id: string };
declare function first<T>(items: T[]): T;
declare function open(fd: number): "fd";
declare function open(path: string): "path";

const piped = [
  pipe(open, traced, cached)(1),
  pipe(open, cached, traced)("a"),
  pipe(first, traced, traced)([1]),
] as const;
//=> readonly ["fd", "path", number]
const cleared = pipe(open, traced, cached).clear();
//=> void
// @ts-expect-error No overload matches this call
pipe(open, traced, cached)(true);
const mapped = [open].map(traced).map((each) => each(1));
//=> "fd"[]
const flowed = lodash.flow(traced, cached)(open)("a");
//=> "path"

// The call around it keeps its inference.
declare function mutate<Data = unknown, Given = void>(options: {
  run?(given: Given): Data;
  done?(data: Data): void;
}): Data;
const found = mutate({ run: traced(find), done: (data) => data.id });
//=> { id: string; }
const assigned = Object.assign({ run: traced(find) }, { id: 1 }).run("a");
//=> { id: string; }

// An inline function gets its types from the context, through any wrappers, and is otherwise as with plain generics.
export const nested: (text: string) => number = traced(cached((text) => text.length));
export const generic: <T>(value: T) => T = traced((value) => value);
export const tagged: (id: number) => { kind: "a" } = traced((_id: number) => ({ kind: "a" }));
const inline = [traced(() => "a")(), traced((value) => (value ? 1 : 1))(1), traced((...values) => values)(1)] as const;
//=> readonly ["a", number, unknown[]]
export const inGenericCode = <F extends AnyFunction>(fn: F): Mirror<F> => traced(traced(cached(fn)));

// Unusual sources.
declare const either: typeof find | typeof open, anything: any, indexed: { (id: 1): 2; [key: number]: 3 };
const unusual = [traced(either)("a"), traced(anything)(1), traced(indexed)(1)] as const;
//=> readonly ["path" | { id: string; }, any, 2]
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'AnyFunction
traced("open");
// @ts-expect-error Argument of type 'number[]' is not assignable to parameter of type 'AnyFunction
traced([1]);
// @ts-expect-error is not assignable to parameter of type 'AnyFunction
traced(class {});
