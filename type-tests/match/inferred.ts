import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { type AnyFunction, type Args, defineWrapper, type Mirror, type Shape, type Wrapper } from "match-args";

// Without a shape, the result is worked out from the body.

declare function first<T>(items: T[]): T;
declare function open(fd: number): "fd" | null;
declare function open(path: string): "path";
declare function pick<T>(items: T[]): T;
declare function pick<T>(items: T[], count: number): T[];
declare function rows<Row>(sql: string): Promise<Row[]>;
declare function rows<Row>(sql: string, one: true): Promise<Row>;
declare function price(sku: string): Promise<number | null>;
declare function age(this: Date, unit: "s"): number;
declare function isDate(value: unknown): value is Date;

const retry = defineWrapper(
  (fn, _attempts: number) =>
    async function (...args) {
      return await fn.apply(this, args);
    },
);
const retried = [
  retry(readFile, 3)("a", "utf8"),
  retry(readFileSync, 3)("a", "utf8"),
  retry(rows, 3)<Date>("a", true),
] as const;
//=> readonly [Promise<string>, Promise<string>, Promise<Date>]
const overloads = retry(open, 3);
//=> Wrapped<{ (fd: number): Promise<"fd" | null>; (path: string): Promise<"path">; }>
const generic = retry(first, 3);
//=> <T>(items: T[]) => Promise<Awaited<T>>
const method = retry(age, 3);
//=> Wrapped<(this: Date, unit: "s") => Promise<number>>
const inline = ["a"].map(retry((text) => text.length, 3));
//=> Promise<number>[]
// @ts-expect-error Expected 2 arguments, but got 1
retry(open);
// @ts-expect-error No overload matches this call
retry(open, 3)(true);

// What is added to the result stays, `null` and `undefined` each on its own, and so do type parameters.
const orUndefined = defineWrapper(
  (fn) =>
    (...args) =>
      args.length > 0 ? fn(...args) : undefined,
);
const orNull = defineWrapper(
  (fn) =>
    (...args) =>
      args.length > 0 ? fn(...args) : null,
);
const added = [orUndefined(open)("a"), orNull(open)("a"), orUndefined(pick)([new Date()], 2)] as const;
//=> readonly ["path" | undefined, "path" | null, Date[] | undefined]
const noGuard = orNull(isDate);
//=> Wrapped<(value: unknown) => boolean | null>

// `??` takes null away from what it is applied to, which may be a promise of null.
const orDate = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args) ?? new Date(),
);
const awaitedOrDate = defineWrapper(
  (fn) =>
    async (...args) =>
      (await fn(...args)) ?? new Date(),
);
const promiseOrDate = defineWrapper(
  (fn) =>
    async (...args) =>
      fn(...args) ?? new Date(),
);
const defaulted = [orDate(open)(1), awaitedOrDate(price)("a"), promiseOrDate(price)("a")] as const;
//=> readonly ["fd" | Date, Promise<number | Date>, Promise<number | Date | null>]

// Each place is filled on its own, and a type that holds no result keeps its name.
type Json = string | Json[] | { [key: string]: Json };
declare const json: Json;
const recorded = defineWrapper((fn) => async (...args) => ({
  args,
  pending: fn(...args),
  all: [await fn(...args)],
  json,
  note: JSON.parse("") as unknown,
}));
const record = recorded(price);
//=> Wrapped<(sku: string) => Promise<{ args: [sku: string]; pending: Promise<number | null>; all: (number | null)[]; json: Json; note: unknown; }>>
const attempt = defineWrapper(
  (fn) =>
    async (...args) =>
      args.length > 0 ? ([undefined, await fn(...args)] as const) : ([new Error(), undefined] as const),
);
const attempted = attempt(open)("a");
//=> Promise<readonly [undefined, "path"] | readonly [Error, undefined]>
const raced = defineWrapper(
  (fn) =>
    (...args) =>
      Promise.race([fn(...args), Promise.resolve("late" as const)]),
)(open)("a");
//=> Promise<"path" | "late">
const cancellable = defineWrapper(
  (fn) =>
    (...args) =>
      Object.assign(Promise.resolve(fn(...args)), { cancel() {} }),
)(open)("a");
//=> Promise<"path"> & { cancel(): void; }
const stamped = defineWrapper((fn) => async (...args) => ({ ...(await fn(...args)), at: 1 }))(() => ({ id: "a" }))();
//=> Promise<{ id: string; } & { at: number; }>

// A body that returns something narrower than the source's result still mirrors it.
const asserted = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args) ?? process.exit(),
)(open)(1);
//=> "fd" | null

// Another result, and properties.
const debounce = defineWrapper((fn) =>
  Object.assign((...args: Args<typeof fn>) => void fn(...args), { cancel: () => new Date() }),
);
const debounced = [debounce(open)(1), debounce(open).cancel()] as const;
//=> readonly [undefined, Date]
const shown = debounce(price);
//=> ((sku: string) => undefined) & { cancel: () => Date; }
const memoize = defineWrapper((fn) => {
  function memoized(this: unknown, ...args: Args<typeof fn>) {
    return fn.apply(this, args);
  }
  memoized.clear = () => 0;
  return memoized;
});
const memoized = [memoize(pick)([new Date()], 1), memoize(first)([true]), memoize(pick).clear()] as const;
//=> readonly [Date[], boolean, number]
export const inGenericCode = <F extends AnyFunction>(fn: F): Mirror<F> => memoize(fn);

// A body may declare its own type parameters.
const declared = defineWrapper(<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => [fn(...args)])(open)(
  "a",
);
//=> "path"[]

// They stack, with each other and with shaped ones, in a call and in a body.
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
declare const listed: Wrapper<Listed>;
const both = defineWrapper((fn) => retry(orUndefined(fn), 3));
const stacked = [
  retry(orDate(open), 3)(1),
  listed(retry(first, 3))([true]),
  orNull(listed(open))("a"),
  both(open)("a"),
] as const;
//=> readonly [Promise<"fd" | Date>, Promise<boolean>[], "path"[] | null, Promise<"path" | undefined>]

// The body is checked for every source.
// @ts-expect-error Property 'toString' does not exist on type 'SourceResult'
defineWrapper((fn) => (...args) => [fn(...args).toString()]);
// @ts-expect-error is not assignable to parameter of type 'SourceArguments'
defineWrapper((fn) => async (key) => fn(key));
