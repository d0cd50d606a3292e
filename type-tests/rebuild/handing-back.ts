import type {
  Asyncify,
  AsyncMethods,
  Mapper,
  MapReturn,
  MatchArgs,
  Remote,
  Reshape,
  ReshapeMethods,
  Shape,
  WithReturn,
} from "match-args";

// A source is handed back only where a body that was held to the edit's own terms keeps all its promises.

type Context = { user: string };
interface Reply<T> extends Promise<T> {
  json(): Promise<T>;
}
interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
interface Test extends Shape {
  input: (...args: this["args"]) => boolean;
}
interface Text extends Shape {
  input: (...args: this["args"]) => string;
}
interface Effect extends Shape {
  input: (...args: this["args"]) => void;
}
interface Listing extends Shape {
  input: (...args: this["args"]) => this["returns"][];
}
interface Signed extends Shape {
  input: (context: Context, ...args: this["args"]) => this["returns"];
}
interface OnDate extends Shape {
  input: (this: Date, ...args: this["args"]) => this["returns"];
}

type RicherPromises = [
  Reshape<() => Promise<1> & { cancel(): void }, Async>,
  Reshape<{ <T>(url: string): Reply<T>; (): Promise<1> }, Async>,
  Reshape<<T extends Promise<unknown>>(work: T) => T, Async>,
  Reshape<{ <T extends Promise<unknown>>(start: () => T): T; (): Promise<1> }, Async>,
  ReshapeMethods<{ get<T>(url: string): Reply<T> }, Async>["get"],
];
//=> [() => Promise<1>, { (url: string): Promise<unknown>; (): Promise<1>; }, (work: Promise<unknown>) => Promise<unknown>, { (start: () => Promise<unknown>): Promise<unknown>; (): Promise<1>; }, (url: string) => Promise<unknown>]
type Guards = [
  Reshape<(value: unknown) => value is string, Test>,
  Reshape<{ (value: unknown): value is string; (): boolean }, Test>,
  Reshape<() => true, Test>,
];
//=> [(value: unknown) => boolean, { (value: unknown): boolean; (): boolean; }, () => boolean]
declare const second: Reshape<{ (key: 1, value: unknown): value is string; (): boolean }, Test>;
// @ts-expect-error 'value' is of type 'unknown'
export const length = (value: unknown) => second(1, value) && value.length;
type Literals = [
  Reshape<() => "a" | "b", Text>,
  Reshape<<T extends string>(text: T) => T, Text>,
  Reshape<{ <K extends "a" | "b">(key: K): { a: "A"; b: string }[K]; (): string }, Text>,
];
//=> [() => string, (text: string) => string, { (key: "a" | "b"): string; (): string; }]
type UnderVoid = [
  Reshape<() => Promise<1>, Effect>,
  Reshape<<T>(actual: unknown, expected: T) => asserts actual is T, Effect>,
  Reshape<{ (label: string, value: unknown): asserts value is Date; (): void }, Effect>,
  Reshape<{ (value: unknown): asserts value; (): void }, Effect>,
];
//=> [() => void, (actual: unknown, expected: unknown) => void, { (label: string, value: unknown): void; (): void; }, { (value: unknown): void; (): void; }]
type Tuples = [Reshape<() => [1, 2], Listing>, Reshape<<T extends unknown[]>(list: T) => T, Listing>];
//=> [() => (1 | 2)[], (list: unknown[]) => unknown[]]
type WiderParameters = [
  Reshape<(context: unknown, id: 1) => 1, Signed>,
  Reshape<(context: any, id: 1) => 1, Signed>,
  Reshape<(context?: Context) => 1, Signed>,
  Reshape<() => 1, Signed>,
  Reshape<<C extends Context>(context: C) => C, Signed>,
  Reshape<() => 1, OnDate>,
];
//=> [(context: Context, id: 1) => 1, (context: Context, id: 1) => 1, (context: Context) => 1, (context: Context) => 1, (context: Context) => Context, (this: Date) => 1]

// Where it is true, nothing is lost.
type Kept = [
  Reshape<{ <T>(url: string): Promise<T[]>; <T>(url: URL, one: true): Promise<T> }, Async>,
  Reshape<{ <T>(list: T[], item: T): boolean; (): boolean }, Test>,
  Reshape<<T>(list: T[]) => T[], Listing>,
  Reshape<{ <T>(context: Context, value: T): T; (context: Context): 1 }, Signed>,
  Reshape<(context: Context, value: unknown) => value is Date, Signed>,
];
//=> [{ <T>(url: string): Promise<T[]>; <T>(url: URL, one: true): Promise<T>; }, { <T>(list: T[], item: T): boolean; (): boolean; }, <T>(list: T[]) => T[], { <T>(context: Context, value: T): T; (context: Context): 1; }, (context: Context, value: unknown) => value is Date]

// The other types that hand a source back.
type Passing = <T extends Promise<unknown>>(work: T) => T;
type Promised = Asyncify<Passing> | AsyncMethods<{ run: Passing }>["run"];
//=> (work: Promise<unknown>) => Promise<unknown>
declare const remote: Remote<{ run: Passing }>;
declare const reply: Reply<1>;
// @ts-expect-error Property 'json' does not exist
remote.run(reply).json();

interface Always<Result> extends Mapper {
  output: Result;
}
type DateAsText<Type> =
  Type extends Promise<infer Value> ? Promise<DateAsText<Value>> : Type extends Date ? string : Type;
interface Serialised extends Mapper {
  output: DateAsText<this["input"]>;
}
type Mapped = [
  MapReturn<(value: unknown) => value is Date, Always<boolean>>,
  MapReturn<<T extends string>(text: T) => T, Always<string>>,
  MapReturn<<T>(value: T) => T[], Always<unknown[]>>,
  MapReturn<<T>(value: T) => Promise<T>, Serialised>,
  MapReturn<<T extends object>(value: T) => T, Serialised>,
  MapReturn<<T>(value: T) => boolean, Always<boolean>>,
];
//=> [(value: unknown) => boolean, (text: string) => string, (value: unknown) => unknown[], (value: unknown) => Promise<unknown>, (value: object) => object, <T>(value: T) => boolean]

type Replaced = [
  MatchArgs<<T>(actual: unknown, expected: T) => asserts actual is T, void>,
  WithReturn<{ (value: unknown): asserts value is Date; (): void }, void>,
];
//=> [(actual: unknown, expected: unknown) => void, { (value: unknown): void; (): void; }]
declare const finish: WithReturn<{ <T extends Promise<void>>(work: T): T; (): Promise<void> }, Promise<void>>;
const finished = finish(Object.assign(Promise.resolve(), { id: 1 }));
//=> Promise<void>

// Two overloads that are alike are no assertion.
type Repeated = WithReturn<{ <T>(list: T[], item: T): void; <T>(list: T[], item: T): void }, void>;
//=> { <T>(list: T[], item: T): void; <T>(list: T[], item: T): void; }

// Overloads that already have the result are handed back.
type Implemented = MatchArgs<{ <T>(list: T[]): string; <T>(list: T[], item: T): string }, string>;
//=> { <T>(list: T[]): string; <T>(list: T[], item: T): string; }

// An edit that drops or adds overloads is held to the same test. This source cannot be joined, since it has a generic rest.
type Extended = import("match-args").Extend<<T, A extends unknown[]>(first: T, ...args: A) => T, [unknown], null>;
//=> (first: unknown, ...args: unknown[]) => unknown
