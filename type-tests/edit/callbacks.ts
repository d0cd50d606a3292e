import type * as fs from "node:fs";
import { expectTypeOf } from "expect-type";
import type { Redis } from "ioredis";
import type { AnyFunction, Asyncify, AsyncMethods, Callbackify, Promisify, RemoveArg } from "match-args";

type Done<Value> = (error: Error | null, value: Value) => void;

type PerOverload = Promisify<{
  (this: Date, id: number, done: Done<1>): void;
  (name: string, limit?: number, done?: Done<2>): void;
  (): 3;
}>;
//=> { (this: Date, id: number): Promise<1>; (this: unknown, name: string, limit: number | undefined): Promise<2>; }
type NoValue = Promisify<(done: (error?: Error) => void) => void>;
//=> () => Promise<void>
type NoParameter = Promisify<(done: () => void) => void>;
//=> () => Promise<void>
type MaybeValue = Promisify<(done: (error: unknown, value?: Date) => void) => void>;
//=> () => Promise<Date | undefined>
type AfterRest = Promisify<(...args: [first: 1, ...keys: string[], done: Done<1>]) => void>;
//=> (first: 1, ...keys: string[]) => Promise<1>
type EitherOr = Promisify<(done: (...args: [error: Error] | [error: null, value: Date]) => void) => void>;
//=> () => Promise<Date>

type Pair = (done: (error: Error | null, count: number, text: string) => void) => void;
type Exists = (path: string, done: (exists: boolean, checked: Date) => void) => void;
type Options = [
  Promisify<Pair>,
  Promisify<Pair, { multiArgs: true }>,
  Promisify<Exists, { errorFirst: false }>,
  Promisify<Exists, { errorFirst: false; multiArgs: true }>,
];
//=> [() => Promise<number>, () => Promise<[count: number, text: string]>, (path: string) => Promise<boolean>, (path: string) => Promise<[exists: boolean, checked: Date]>]

declare const real: {
  stat: Promisify<typeof fs.stat>;
  readFile: Promisify<typeof fs.readFile>;
  unlink: Promisify<typeof fs.unlink>;
  get: Promisify<Redis["get"]>;
};
expectTypeOf(real.stat("a", { bigint: true })).toEqualTypeOf<Promise<fs.BigIntStats>>();
const results = [real.readFile("a", "utf8"), real.unlink("a"), real.get("a")] as const;
//=> readonly [Promise<string>, Promise<void>, Promise<string | null | undefined>]

type Called = Callbackify<{ (id: number): Promise<Date>; (name: string, exact?: true): Promise<void>; (): 1 }>;
//=> { (id: number, callback: (error: Error | null, value: Date) => void): void; (name: string, callback: (error: Error | null) => void): void; (name: string, exact: true | undefined, callback: (error: Error | null) => void): void; }
type RoundTrip = Promisify<Callbackify<(id: number) => Promise<Date>>>;
//=> (id: number) => Promise<Date>

function promisify<F extends (...args: any[]) => void>(fn: F): Promisify<F> {
  return (...args) =>
    new Promise((resolve, reject) =>
      fn(...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value))),
    );
}
const promised = promisify((id: number, done: Done<Date>) => {});
//=> (id: number) => Promise<Date>

// Bad input says so, also under another edit and inside a mapped type.
type NoCallback = Promisify<(id: any) => void> | Promisify<Exists>;
//=> MatchArgsError<"No overload ends in an error-first callback. Use Asyncify, or pass errorFirst: false for a callback without an error.">
type NoPromise = Callbackify<() => 1>;
//=> MatchArgsError<"No overload returns a promise, so there is nothing to callbackify. Apply Asyncify first.">
// @ts-expect-error MatchArgsError<"No overload ends in an error-first callback
type OnTop = Asyncify<Promisify<() => void>>;
type Api = { size(): number };
type Edited<T extends Record<keyof T, AnyFunction>> = {
  async: { [K in keyof T]: Asyncify<RemoveArg<T[K], 3>> };
  shorter: { [K in keyof T]: RemoveArg<Promisify<T[K]>, 0> };
  proxied: AsyncMethods<{ [K in keyof T]: RemoveArg<T[K], 3> }>;
};
type Inside = Edited<Api>["async" | "proxied"]["size"];
//=> MatchArgsError<"No overload has a parameter at index 3. Count from 0, or from -1 at the end.">
type InsideShorter = Edited<Api>["shorter"]["size"];
//=> MatchArgsError<"No overload ends in an error-first callback. Use Asyncify, or pass errorFirst: false for a callback without an error.">

// No promise holds another.
type Flattened = Promisify<(done: (error: Error | null, value: Promise<number>) => void) => void>;
//=> () => Promise<number>

// The callback would take the place of an argument that is left out, and the promise would never settle.
declare const page: Promisify<(table: string, from?: number, to?: number, done?: Done<string[]>) => void>;
// @ts-expect-error Expected 3 arguments, but got 2
page("users", 1);
const rows = page("users", 1, undefined);
//=> Promise<string[]>

// The error names the kind of callback that is missing. A last parameter that is `any` or no function is no callback.
type NoValueCallback = Promisify<(id: 1) => void, { errorFirst: false }>;
//=> MatchArgsError<"No overload ends in a callback, so there is nothing to promisify. Use Asyncify to wrap the result.">
type EndsInAny = Promisify<(done: any) => void, { errorFirst: false }>;
//=> MatchArgsError<"No overload ends in a callback, so there is nothing to promisify. Use Asyncify to wrap the result.">
type UnknownError = Promisify<(done: (error: unknown, size: 1) => void) => void>;
//=> () => Promise<1>
