import type { Assert, Compatible, Implements, Mates, Same } from "match-args";

// One of each kind of mismatch. The whole first line of each error is also kept in messages.snap.

type Send = (to: string, body: string) => void;
type Huge = { [Key in `option${0 | 1 | 2 | 3 | 4}${"a" | "b" | "c" | "d" | "e"}`]: { nested: Key } };
type TakesHuge = (options: { a: Huge[keyof Huge]; b: Huge }) => void;
declare const secret: unique symbol;
interface Store {
  name: string;
  get(key: string): string;
  get(key: string, fallback: string): string;
  put(key: string | number, value: string): void;
  [Symbol.iterator]?(limit: number): void;
  [secret]?(token: string): void;
}
type With<Changes> = Omit<Store, keyof Changes> & Changes;

// @ts-expect-error Mismatch<"parameter 1 is too narrow"
export type Narrow = Assert<Compatible<(id: string | number) => void, (id: string) => void>>;
// @ts-expect-error Mismatch<"parameter 2 is missing"
export type Dropped = Assert<Compatible<Send, (to: string) => void>>;
// @ts-expect-error Mismatch<"parameter 3 is required, but callers do not pass it"
export type Added = Assert<Compatible<Send, (to: string, body: string, at: Date) => void>>;
// @ts-expect-error Mismatch<"parameter 1 is required, but callers may omit it"
export type Required = Assert<Compatible<(id?: string) => void, (id: string) => void>>;
// @ts-expect-error Mismatch<"parameter 1 must be a rest parameter"
export type NoRest = Assert<Compatible<(...ids: string[]) => void, () => void>>;
// @ts-expect-error Mismatch<"parameter 1, option ttl is missing"
export type Unread = Assert<Compatible<(options: { id: 1; ttl: number }) => void, (options: { id: 1 }) => void>>;
// @ts-expect-error Mismatch<"parameter 1, option id is too narrow"
export type NarrowKey = Assert<Compatible<(options: { id: number }) => void, (options: { id: 1 }) => void>>;
// @ts-expect-error Mismatch<"this is too narrow"
export type Receiver = Assert<Compatible<() => void, (this: Date) => void>>;
// @ts-expect-error Mismatch<"the result does not fit"
export type Result = Assert<Compatible<() => string, () => number>>;
// @ts-expect-error Mismatch<"type parameters or a guard are missing"
export type Erased = Assert<Compatible<<T>(value: T) => T, (value: any) => any>>;
// @ts-expect-error Mismatch<"type parameters or guards do not fit"
export type Guard = Assert<Compatible<(x: unknown) => x is Date, (x: unknown) => x is RegExp>>;
// @ts-expect-error Mismatch<"parameter 1 is too narrow", [expected: {…actual: string]>
export type LongType = Assert<Compatible<TakesHuge, (options: string) => void>>;

// @ts-expect-error Mismatch<"parameter 2 differs"
export type Different = Assert<Same<Send, (to: string, body: any) => void>>;
// @ts-expect-error Mismatch<"parameter 2 is optional, not required"
export type Optional = Assert<Same<Send, (to: string, body?: string) => void>>;
// @ts-expect-error Mismatch<"parameter 3 is extra"
export type Extra = Assert<Same<Send, (to: string, body: string, at?: Date) => void>>;
// @ts-expect-error Mismatch<"this differs"
export type OtherThis = Assert<Same<() => void, (this: Date) => void>>;
// @ts-expect-error Mismatch<"overload 1, the result differs"
export type OtherResult = Assert<Same<{ (a: 1): 1; (a: 2): 2 }, { (a: 1): 2; (a: 2): 2 }>>;
// @ts-expect-error Mismatch<"overload 2 is missing"
export type FewerOverloads = Assert<Same<{ (a: 1): 1; (a: 2): 2 }, (a: 1) => 1>>;
// @ts-expect-error Mismatch<"type parameters or guards differ"
export type NotGeneric = Assert<Same<<T>(value: T) => T, (value: unknown) => unknown>>;

type Group = { real: Send; stub: Send; mock: (to: string, body: number) => void };
// @ts-expect-error Mismatch<"mock, parameter 2 differs", [expected: string, actual: number]>
export type Mate = Assert<Mates<Group>>;
// @ts-expect-error Mismatch<"mock against real, parameter 2 differs", [expected: string, actual: number]>
export type Pair = Assert<Mates<Omit<Group, "stub">>>;

// @ts-expect-error Mismatch<"put, parameter 1 is too narrow", [expected: string | number, actual: string]>
export type Member = Assert<Implements<Store, With<{ put(key: string, value: string): void }>>>;
// @ts-expect-error Mismatch<"get, overload 2, parameter 2 is missing", [expected: string]>
export type Overload = Assert<Implements<Store, With<{ get(key: string): string }>>>;
// @ts-expect-error Mismatch<"name is missing"
export type Absent = Assert<Implements<Store, Omit<Store, "name">>>;
// @ts-expect-error Mismatch<"name does not fit"
export type Data = Assert<Implements<Store, With<{ name: number }>>>;
// @ts-expect-error Mismatch<"name is optional, not required"
export type Maybe = Assert<Implements<{ name: string }, { name?: string | undefined }>>;
// @ts-expect-error Mismatch<"[Symbol.iterator], parameter 1 is missing"
export type WellKnown = Assert<Implements<Store, With<{ [Symbol.iterator](): void }>>>;
// @ts-expect-error Mismatches<{ [secret]: "fails"; }, Mismatch<"a symbol key, parameter 1 is missing"
export type Unique = Assert<Implements<Store, With<{ [secret](): void }>>>;
// @ts-expect-error Mismatch<"put, parameter 2 is missing"
export type Several = Assert<Implements<Store, With<{ name: 1; put(key: string | number): void }>>>;
