import type { AnyFunction, Args, PrependArgs, Signatures, WithReturn } from "match-args";

// Whether an edit adds the fallback overload, for calls that the erased parameters would refuse.
type Count<F> = F extends AnyFunction ? Signatures<F>["length"] : never;
type GetsFallback<F extends AnyFunction> = Count<WithReturn<F, 2>> extends Count<F> ? false : true;
type Beside<F> = F & ((none: null) => 0);

// A parameter that erases to `never` needs it, also inside an array or an object.
type Key = GetsFallback<<T>(from: T, key: keyof T) => 1>;
//=> true
type InArray = GetsFallback<<T>(items: (T extends 1 ? 1 : never)[]) => 1>;
//=> true
type InObject = GetsFallback<<T>(options: { key: keyof T }) => 1>;
//=> true
type InBoth = GetsFallback<<T>(all: { key: keyof T }[]) => 1>;
//=> true

// Parameters that lose nothing do not.
type Wide = GetsFallback<<T>(value: T, any: any, all: string[], rows: never[][]) => 1>;
//=> false
type WideMembers = GetsFallback<<T>(options: { value: T; any: any }) => 1>;
//=> false

// A `never` that was declared is meant.
type Declared = GetsFallback<(key: never) => 1>;
//=> false

// A callback inside an object needs it only among overloads: alone, a second signature would cost a body its types.
type Alone = GetsFallback<<T>(options: { done(value: T): 1 }) => 1>;
//=> false
type Among = GetsFallback<Beside<<T>(options: { done(value: T): 1 }) => 1>>;
//=> true
type NotGeneric = GetsFallback<Beside<(options: { done(): 1 }) => 1>>;
//=> false

// A callback that is a parameter itself is loosened instead.
type Callback = GetsFallback<Beside<<T>(done: (value: T) => 1) => 1>>;
//=> false

// After an edit of the parameters the source cannot judge a call.
type Prepended = Count<PrependArgs<<T>(from: T, key: keyof T) => 1, [id: 1]>>;
//=> 1

// The fallback takes what the source takes, and no more.
declare const pick: WithReturn<<T>(from: T, key: keyof T, options?: { kind: "a"; run(): 1 }) => 1, 2>;
const picked = pick({ id: 1 }, "id", { kind: "a", run: () => 1 as const });
//=> 2
// @ts-expect-error No overload matches this call
pick({ id: 1 }, "size");
// @ts-expect-error No overload matches this call
pick({ id: 1 }, "id", { kind: "a" });
// @ts-expect-error but got 4
pick({ id: 1 }, "id", undefined, 4);

// When it is read, it is a copy of the overload before it.
type Read = Parameters<WithReturn<<T>(from: T, key: keyof T) => 1, 2>>;
//=> [from: unknown, key: never]

// Erasing opens an object constraint to more keys, but not a class, a record or the parameter of a plain overload.
type OfClass = Args<WithReturn<<T extends Date>(day: T) => 1, 2>>;
//=> [day: Date]
type OfRecord = Args<WithReturn<<T extends Record<string, 1>>(all: T) => 1, 2>>;
//=> [all: Record<string, 1>]
type OfOther = Args<WithReturn<<T>(value: T, row: { id: 1 }) => 1, 2>>;
//=> [value: unknown, row: { id: 1; }]
type OfPlain = Signatures<WithReturn<{ (row: { id: 1 }): 1; <T>(row: T): T }, 2>>[0]["args"];
//=> [row: { id: 1; }]

// A callback with overloads or properties cannot be written again, so it stays as it is.
type Overloaded = Args<WithReturn<<T>(value: T, done: { (a: T): 1; (): 2 }) => 1, 2>>[1];
//=> { (a: unknown): 1; (): 2; }
type WithProperty = Args<WithReturn<<T>(value: T, done: { (a: T): 1; size: 1 }) => 1, 2>>[1]["size"];
//=> 1

// A type parameter of the surrounding code does not stop a call.
const inGenericCode = <Tag>(save: WithReturn<<T>(row: T, tag: Tag) => 1, 2>, tag: Tag) => save(1, tag);
type InGenericCode = ReturnType<typeof inGenericCode>;
//=> 2
