import type { AnyFunction, Asyncify, Signatures } from "match-args";

// The order in which an edit lists the overloads, each shown by its result.
type Order<F extends AnyFunction> = Results<Signatures<Asyncify<F>>>;
type Results<List> = { [K in keyof List]: Awaited<List[K]["returns" & keyof List[K]]> };

// An overload with a literal goes first, as in a call.
type Literal = Order<{ (a: string): 1; (a: "x"): 2 }>;
//=> [2, 1]

// The literal may be in a later parameter.
type LaterLiteral = Order<{ (a: object, b: string): 1; (a: Date, b: "x"): 2 }>;
//=> [2, 1]

// The literal may be optional.
type OptionalLiteral = Order<{ (a?: string): 1; (a?: "x"): 2 }>;
//=> [2, 1]

// A rest may follow the literal.
type BeforeRest = Order<{ (a: string, ...b: 1[]): 1; (a: "x", ...b: 1[]): 2 }>;
//=> [2, 1]
type BeforeOwnRest = Order<{ (a: string): 1; (a: "x", ...b: 1[]): 2 }>;
//=> [2, 1]

// All overloads with literals move together.
type Together = Order<{ (a: string): 1; (a: "x"): 2; (a: true): 3 }>;
//=> [2, 3, 1]

// Nothing moves if no call fits both overloads.
type OtherType = Order<{ (a: number): 1; (a: "x"): 2 }>;
//=> [1, 2]
type OtherThis = Order<{ (this: Date, a: string): 1; (this: 1, a: "x"): 2 }>;
//=> [1, 2]

// The compiler counts no union as a literal.
type Union = Order<{ (a: string): 1; (a: "x" | "y"): 2 }>;
//=> [1, 2]

// Beside a parameter after a rest, an overload with a rest is taken to be written as a tuple, whose literals do not count.
type AsTuple = Order<{ (a: string): 1; (a: "x", ...b: 1[]): 2; (...all: [...1[], 2]): 3 }>;
//=> [1, 2, 3]

// That guess does not touch an overload without a rest.
type WithoutRest = Order<{ (a: string): 1; (a: "x"): 2; (...all: [...1[], 2]): 3 }>;
//=> [2, 1, 3]

// An overload that an earlier one covers is taken to come from a later `interface` block, which a call tries first.
type Covered = Order<{ (a: unknown): 1; (a: string): 2 }>;
//=> [2, 1]
type CoveredByAny = Order<{ (a: unknown): any; (a: string): 2 }>;
//=> [2, any]
type CoveredLater = Order<{ (a: "x" | "y", b: unknown): 1; (a: "x" | "y", b: string): 2 }>;
//=> [2, 1]

// An intersection has no blocks.
type Intersection = Order<((a: unknown) => 1) & ((a: string) => 2)>;
//=> [1, 2]

// A result that only widens the earlier one belongs to a catch-all, which stays last.
type CatchAll = Order<{ (a: unknown): 1; (a: string): number }>;
//=> [1, number]

// The compiler tries an overload early only if a parameter is written as a literal, which an enum member is not.
declare enum Unit {
  Day = "day",
  Week = 7,
}
declare function wait(unit: string | number, count: number): 1;
declare function wait(unit: Unit.Day, count: number | string): 2;
declare function wait(unit: Unit.Week, count: number | string): 3;
declare const waitLater: Asyncify<typeof wait>;
const byEnum = [wait(Unit.Day, 1), waitLater(Unit.Day, 1), wait(Unit.Week, 1), waitLater(Unit.Week, 1)] as const;
//=> readonly [1, Promise<1>, 1, Promise<1>]
