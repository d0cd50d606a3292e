import type { AppendArgs, Asyncify, MatchArgs, Overload, Returns, Signatures, WithThis } from "match-args";

// A literal parameter outranks, also where the overloads share only some calls.
declare function make(kind: string): "any";
declare function make(kind: "date"): "date";
declare function make(kind: "list", size?: number): "list";
type Make = typeof make;
declare const makeLater: Asyncify<Make>;
const made = [make("date"), makeLater("date"), makeLater("list"), makeLater("x")] as const;
//=> readonly ["date", Promise<"date">, Promise<"list">, Promise<"any">]
type Edited = AppendArgs<Overload<Make, ["date"]>, [z: 0]>;
//=> { (kind: "date", z: 0): "date"; (kind: string, z: 0): "any"; }
type Computed = [Returns<Make, ["date"]>, Returns<Make, ["list"]>, Returns<Make, [string]>];
//=> ["date", "list", "any"]
type Declared = Signatures<Make>[0]["returns"];
//=> "any"

// The rank also decides the parameters of a callback.
type On = {
  (event: string, listener: (value: unknown) => void): void;
  (event: "data", listener: (chunk: string) => void): void;
};
declare const on: MatchArgs<On, boolean>;
on("data", (chunk) => chunk.toUpperCase());

// A later block outranks.
interface Find {
  (key: unknown): "earlier";
  (a: number, b: number): "pair";
}
interface Find {
  (key: string): "later";
  (a: number, b: number): "later pair";
}
declare const find: Find;
declare const findLater: Asyncify<Find>;
const found = [find("a"), findLater("a"), findLater(1), find(1, 2), findLater(1, 2)] as const;
//=> readonly ["later", Promise<"later">, Promise<"earlier">, "later pair", Promise<"later pair">]
type Found = [Returns<Find, ["a"]>, Returns<WithThis<Find, Date>, [1, 2]>];
//=> ["later", "later pair"]

// These only seem to be covered, and keep their order.
type Erased = Asyncify<{ <T>(a: T, b: T): 1; (a: string, b: number): 2 }>;
//=> { (a: unknown, b: unknown): Promise<1>; (a: string, b: number): Promise<2>; }
type AfterAny = Asyncify<{ (a: string): 1; (a: any): 2 }>;
//=> { (a: string): Promise<1>; (a: any): Promise<2>; }
type MoreKeys = Asyncify<{ (options: { a?: 1 }): 1; (options: { a?: 1; b: 2 }): 2 }>;
//=> { (arg0: { a?: 1; }): Promise<1>; (options: { a?: 1; b: 2; }): Promise<2>; }
type NoDifference = Asyncify<{ (kind: string): 1; (kind: "a"): 1 }>;
//=> { (kind: string): Promise<1>; (kind: "a"): Promise<1>; }

// An overload with a rest before them hides nothing.
declare const afterRest: Asyncify<{ (...keys: symbol[]): 0; (text: string): 1; (kind: "a"): 2 }>;
const pastTheRest = afterRest("a");
//=> Promise<2>

// A parameter that erasure has emptied is no literal.
type Emptied = Signatures<
  Asyncify<{ (id: Date): 1; <I>(id: object, values?: I extends 1[] ? I : never): 2 }>
>[0]["returns"];
//=> Promise<1>

// A generic overload is taken for a later block's if the one after it is. The DOM and Node both declare this function.
type Timeout = NodeJS.Timeout;
declare const wait: Asyncify<typeof setTimeout>, waitAgain: Asyncify<typeof wait>;
const timers = [wait((_count: number) => {}, 1, 2), waitAgain((_count: number) => {}, 1, 2), wait("code")] as const;
//=> readonly [Promise<Timeout>, Promise<Timeout>, Promise<number>]
declare const anything: any[];
const spread = [
  setTimeout(() => {}, 1, ...anything),
  wait(() => {}, 1, ...anything),
  waitAgain(() => {}, 1, ...anything),
] as const;
//=> readonly [number, Promise<number>, Promise<number>]
const withNull = wait((_: null) => {}, 1, null);
//=> Promise<Timeout>
// A limit: what keeps that spread from the generic overload keeps a value of type `unknown` from it too.
declare const unchecked: unknown;
const single = [setTimeout((_: unknown) => {}, 1, unchecked), wait((_: unknown) => {}, 1, unchecked)] as const;
//=> readonly [Timeout, Promise<number>]
// A limit: erased, the generic overload also takes an argument for which the callback has no parameter.
const surplus = [setTimeout(() => {}, 1, 2), wait(() => {}, 1, 2)] as const;
//=> readonly [number, Promise<Timeout>]
// A generic overload that goes first for its literal is no guess, and keeps its `any`.
type ByLiteral = Asyncify<{ (kind: string, value: any): 1; <T>(kind: "a", value: any, more?: T): 2 }>;
//=> { (kind: "a", value: any, more?: unknown): Promise<2>; (kind: string, value: any): Promise<1>; }
type AloneInDoubt = Asyncify<{ (rows: object): 1; <T>(rows: T[]): 2 }>;
//=> { (rows: object): Promise<1>; (rows: unknown[]): Promise<2>; }
