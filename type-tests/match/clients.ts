import { readFile } from "node:fs/promises";
import { defineWrapper, type Remote, type Shape, type Wrapper } from "match-args";
import type { Pool } from "pg";

// A wrapper decides overload by overload what it can leave as it is.

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
interface OrNull extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]> | null>;
}
const later = defineWrapper<Later>(
  (fn) =>
    async function (...args) {
      return await fn.apply(this, args);
    },
);
const orNull = defineWrapper<OrNull>(
  (fn) =>
    async (...args) =>
      args.length > 9 ? null : await fn(...args),
);
const text = later(readFile)("a", "utf8");
//=> Promise<string>

// An async body is taken only where every awaited result is.
interface Present extends Shape {
  output: (...args: this["args"]) => Promise<NonNullable<Awaited<this["returns"]>>>;
}
declare const present: <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => Promise<R>;
// @ts-expect-error is not assignable to type 'NonNullable<Awaited<
defineWrapper<Present>(present);
declare const inList: <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => Promise<R[]>;
// @ts-expect-error is not assignable to type
defineWrapper<Later>(inList);

interface Job<Out> {
  run(): Out;
}
declare function send(): number;
declare function send<Out extends { status: number }>(job: Job<Out>, options?: { ms?: number }): Promise<Out>;
declare function send<Out extends { status: number }>(job: Job<Out>, done: (out: Out) => void): void;
declare const download: Job<{ status: number; body: string }>;

const kept = later(send)(download);
//=> Promise<{ status: number; body: string; }>
const changed = [later(send)(), later(send)(download, () => {})] as const;
//=> readonly [Promise<number>, Promise<void>]
const untyped = later(send)(download, JSON.parse("{}"));
//=> Promise<{ status: number; body: string; }>
// @ts-expect-error No overload matches this call
later(send)(download, { sm: 1 });
// @ts-expect-error is not assignable to type '() => number'
export const unchanged: () => number = later(send);
type LastResult = ReturnType<ReturnType<typeof later<typeof send>>>;
//=> Promise<void>
const twice = [later(later(send))(download), await orNull(later(send))(download)] as const;
//=> readonly [Promise<{ status: number; body: string; }>, { status: number; body: string; } | null]

declare const far: Remote<{ send: typeof send }>;
const remote = [far.send(download), far.send(), far.send(download, () => {})] as const;
//=> readonly [Promise<{ status: number; body: string; }>, Promise<number>, Promise<void>]

// pg's first overload and its last three change, and those need the fallback overload.
declare const query: Pool["query"];
const rows = (await later(query)<{ id: 1 }>("select $1", [1])).rows;
//=> { id: 1; }[]
const withCallback = later(query)("select $1", [1], () => {});
//=> Promise<void>

// What is added inside the promise keeps the type parameters, and still passes for one promise.
declare function select<Row = unknown>(text: string): Promise<Row[]>;
declare function select<Row = unknown>(text: string, options: { one: true }): Promise<Row>;
declare function select(id: number): Promise<string>;
const time = orNull(select)<Date>("a", { one: true }).then((day) => day?.getTime());
//=> Promise<number | undefined>
declare function useData<T>(load: () => Promise<T>): T;
const data = useData(() => orNull(select)<Date>("a"));
//=> Date[] | null
const plain = orNull(select)(1);
//=> Promise<string | null>

// So does an error as a value. One that holds the source's arguments is no fixed type, and erases.
interface OrError extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]> | Error>;
}
interface OrArguments extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]> | this["args"]>;
}
declare const orError: Wrapper<OrError>, orArguments: Wrapper<OrArguments>;
const beside = await orError(query)<{ id: 1 }>("select $1", [1]);
const rowsOrError = beside instanceof Error ? beside : beside.rows;
//=> Error | { id: 1; }[]
declare const take: { <T>(items: T[]): Promise<T>; <T>(one: T, other: T): Promise<T> };
const withArguments = orArguments(take)([new Date()]);
//=> Promise<unknown>

// A changed overload between two kept ones moves past the one that takes none of its calls.
declare const before: { <T>(rows: T[]): Promise<T>; (id: string): 1; <T>(any: T): Promise<[T]> };
const movedUp = [later(before)([true]), later(before)("a"), later(before)(new Date())] as const;
//=> readonly [Promise<boolean>, Promise<1>, Promise<[Date]>]
// A limit: if it shares calls with both, all are erased.
declare const between: { <T>(rows: T[]): Promise<T>; (list: Iterable<unknown>): 1; <T>(any: T): Promise<[T]> };
const erased = [later(between)([true]), later(between)("a")] as const;
//=> readonly [Promise<unknown>, Promise<1>]
// But if each of them returns a promise, an addition is joined to the whole source.
declare const promising: {
  <T>(rows: T[]): Promise<T>;
  (list: Iterable<unknown>): Promise<1>;
  <T>(set: Set<T>, of?: 1): Promise<[T]>;
};
const joined = await orNull(promising)([true]);
//=> boolean | null

// A promise with more members changes, and so does a result that only may be a promise.
interface Rich<T> extends Promise<T> {
  json(): T;
}
declare const mixed: { <T>(a: T[]): Promise<T>; <T>(a: T, b: 1): Rich<T>; <T>(a: T, b: 2): T };
const results = [later(mixed)([true]), later(mixed)(true, 1), later(mixed)(true, 2)] as const;
//=> readonly [Promise<boolean>, Promise<unknown>, Promise<unknown>]

// Any shape may leave the generic overloads alone, and properties come along.
interface NoNumbers extends Shape {
  output: (...args: this["args"]) => this["returns"] extends number ? string : this["returns"];
}
declare const noNumbers: Wrapper<NoNumbers>, list: { <T>(rows: Set<T>): T[]; (): number };
const listed = [noNumbers(list)(new Set([true])), noNumbers(list)()] as const;
//=> readonly [boolean[], string]
interface Stoppable extends Shape {
  output: ((...args: this["args"]) => Promise<Awaited<this["returns"]>>) & { stop(): 1 };
}
declare const stoppable: Wrapper<Stoppable>;
const stopped = [stoppable(send)(download), stoppable(send).stop()] as const;
//=> readonly [Promise<{ status: number; body: string; }>, 1]

// Under an input that wants a promise, the other overloads are refused, or give the error where a later one could take their calls.
interface Quiet extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => Promise<this["returns"] | undefined>;
}
declare const quiet: Wrapper<Quiet>, get: { (key: "now"): 1; <T>(key: string): Promise<T> };
const body = (await quiet(send)(download))?.body;
//=> string | undefined
// @ts-expect-error Expected 1-2 arguments
quiet(send)();
// @ts-expect-error does not exist on type 'MatchArgsError<
quiet(get)("now").then;

// The plain overload lies between generic ones that share its calls, so it cannot be set apart, and is joined with them.
declare function waitFor<Tag extends "a" | "b">(tag: Tag): Promise<Tag[]>;
declare function waitFor(selector: string): Promise<object>;
declare function waitFor<Tag extends "a" | "b">(tag: Tag, ms?: number): Promise<Tag>;
interface OrNothing extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]> | undefined>;
}
declare const orNothing: Wrapper<OrNothing>;
const waited = await orNothing(waitFor)("a");
//=> "a"[] | undefined
