import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { expectTypeOf } from "expect-type";
import type { AnyFunction, Args, Mirror, Reshape, Shape, Wrapper } from "match-args";
import { defineWrapper } from "match-args";

type Context = { user: string };
type Outcome<Value> = { ok: true; value: Value } | { ok: false; error: unknown };
declare function score(a: number, tag?: string): number;
declare function first<T>(items: T[]): T;
declare function open(fd: number): "fd";
declare function open(path: string, flags?: "r"): "path";
declare function pick<T>(context: Context, items: T[]): T;
declare function age(this: Date, unit: "s"): number;
declare function stamp<T>(this: Date, value: T): [T, number];
declare function when(this: Date, ms: number): 1;
declare function when(this: Date, text: string): 2;
declare const createElement: Document["createElement"];
declare const load: { <T = string>(url: string): Promise<T>; (url: URL): Promise<Date> };

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
const later = defineWrapper<Later, [ms: number]>(
  (fn, _ms) =>
    async function (...args) {
      return fn.apply(this, args);
    },
);
const plain = later(score, 5);
//=> Wrapped<(a: number, tag?: string | undefined) => Promise<number>>
const generic = later(first, 5);
//=> <T>(items: T[]) => Promise<T>
const overloaded = later(open, 5);
//=> Wrapped<{ (fd: number): Promise<"fd">; (path: string, flags?: "r" | undefined): Promise<"path">; }>
const explicit = later(first, 5)<string>(["a"]);
//=> Promise<string>
const real = later(readFileSync, 5)("a", "utf8");
//=> Promise<string>
const inline = ["a"].map(later((text) => text.length, 5));
//=> Promise<number>[]
const ofAny = later(JSON.parse("0"), 5);
//=> Wrapped<(...args: any[]) => Promise<any>>
declare const either: ((level: 2) => 1) | ((level: 2) => 2);
const ofUnion = later(either, 5)(2);
//=> Promise<1> | Promise<2>

// Methods keep their receiver.
const method = later(age, 5);
//=> Wrapped<(this: Date, unit: "s") => Promise<number>>
const genericMethod = later(stamp, 5);
//=> <T>(this: Date, value: T) => Promise<[T, number]>
const overloadedMethod = later(when, 5);
//=> Wrapped<{ (this: Date, ms: number): Promise<1>; (this: Date, text: string): Promise<2>; }>

interface Bound extends Shape {
  input: (context: Context, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
const bind = defineWrapper<Bound, [context: Context]>(
  (fn, context) =>
    (...args) =>
      fn(context, ...args),
);
const bound = bind(pick, { user: "a" })([true]);
//=> boolean
const boundInline = bind((context, id: number) => context.user + id, { user: "a" });
//=> Wrapped<(id: number) => string>
const ignoresContext = bind(() => 1, { user: "a" });
//=> Wrapped<() => number>

interface Caught extends Shape {
  output: (...args: this["args"]) => Outcome<this["returns"]>;
}
const tryCatch = defineWrapper<Caught>((fn) => (...args) => {
  try {
    return { ok: true, value: fn(...args) };
  } catch (error) {
    return { ok: false, error };
  }
});
const caught = tryCatch(first)([1]);
//=> Outcome<number>

interface Debounced extends Shape {
  output: ((...args: this["args"]) => void) & { cancel(): void };
}
const debounce = defineWrapper<Debounced, [ms?: number]>((fn, ms) => {
  let timer: NodeJS.Timeout | undefined;
  const debounced = (...args: Args<typeof fn>) => {
    timer = setTimeout(() => fn(...args), ms);
  };
  return Object.assign(debounced, { cancel: () => clearTimeout(timer) });
});
const debouncedResults = [
  debounce(open)("a"),
  debounce(score, 5)(1),
  debounce(first).cancel(),
  debounce(open, 5).cancel(),
] as const;
//=> readonly [void, void, void, void]

// With no shape the wrapper is a mirror.
const timed = defineWrapper(
  (fn, _label: string) =>
    (...args) =>
      fn(...args),
);
const memoize = defineWrapper((fn, limit = 100) => {
  const cache = new Map<string, ReturnType<typeof fn>>();
  return function (...args) {
    const key = JSON.stringify(args);
    const result = cache.get(key) ?? fn.apply(this, args);
    if (cache.size < limit) cache.set(key, result);
    return result;
  };
});
type Memoize = Parameters<typeof memoize>[1];
//=> number | undefined
const canvas = timed(createElement, "make")("canvas");
//=> HTMLCanvasElement
const lengths = ["a"].map(timed((text) => text.length, "map"));
//=> number[]
const guard = memoize((value: unknown): value is Date => value instanceof Date);
//=> (value: unknown) => value is Date
const mirroredMethod = memoize(stamp, 5);
//=> <T>(this: Date, value: T) => [T, number]
const annotated: Wrapper<Later> = defineWrapper(
  (fn) =>
    async (...args) =>
      fn(...args),
);

// A shape that changes nothing only limits the sources.
interface Retried extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
const retry = defineWrapper<Retried, [onError?: (error: unknown, attempt: number) => void]>(
  (fn) =>
    (...args) =>
      fn(...args).catch(() => fn(...args)),
);
const retried = [
  retry(readFile)("a", "utf8"),
  retry(load)<number>("/a"),
  retry(load, (_, attempt) => attempt.toFixed())("/a"),
] as const;
//=> readonly [Promise<string>, Promise<number>, Promise<string>]
declare const partly: { (id: number): Promise<1>; (name: string): 2 };
const onlyAsync = retry(partly);
//=> Wrapped<(id: number) => Promise<1>>

// Wrappers nest: in a call, in another body, and in generic code.
const nested = [timed(later(open, 5), "a")(1), later(memoize(first), 5)([1]), later(later(open, 5), 5)(1)] as const;
//=> readonly [Promise<"fd">, Promise<number>, Promise<Promise<"fd">>]
const nestedGeneric = memoize(tryCatch(first))([1]);
//=> Outcome<number>
const timedLater = defineWrapper<Later>((fn) => later(timed(fn, "inner"), 5));
const timedMemo = defineWrapper((fn, label: string) => memoize(timed(fn, label)));
const patient = defineWrapper<Retried>((fn) => retry(timed(fn, "try")));
const inBodies = [timedLater(open)(1), timedMemo(first, "a")([1]), patient(load)<1>("a")] as const;
//=> readonly [Promise<"fd">, number, Promise<1>]
function twice<F extends AnyFunction>(fn: F): Mirror<F> {
  return timed(memoize(fn), "twice");
}
function deferred<F extends AnyFunction>(fn: F): Reshape<F, Later> {
  return later(fn, 5);
}
const inGenericCode = [twice(first)([1]), deferred(open)("a")] as const;
//=> readonly [number, Promise<"path">]
expectTypeOf(annotated(open)(1)).toEqualTypeOf<Promise<"fd">>();

// Bodies are checked.
defineWrapper<Later>(
  (fn) =>
    (...args) =>
      // @ts-expect-error Type 'Result' is not assignable to type 'Promise<Result>'
      fn(...args),
);
// @ts-expect-error a body must pass (...args) on
defineWrapper((_fn) => () => 42);
// @ts-expect-error '[]' is not assignable to parameter of type 'SourceArguments'
defineWrapper((fn) => () => fn());
defineWrapper<Bound>(
  (fn) =>
    (...args) =>
      // @ts-expect-error is not assignable to parameter of type 'Context'
      fn(1, ...args),
);
defineWrapper<Debounced>(
  (fn) =>
    // @ts-expect-error is not assignable to type '{ cancel: () => void; }'
    (...args) =>
      void fn(...args),
);

// So are sources, and the other arguments.
// @ts-expect-error is not assignable to type 'number'
bind((id: number) => id, { user: "a" });
// @ts-expect-error Promise<unknown>
retry(first);
// @ts-expect-error No overload of the source fits the shape's input
retry(open);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type
later("score", 5);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
later(open, "5");
