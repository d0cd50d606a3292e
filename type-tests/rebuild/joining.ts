import type { Extend, Same } from "match-args";

// Adding nothing hands the source back, and adding a parameter keeps the type parameters of a guard.
type IsLike = <T>(value: unknown, sample: T) => value is T;
type Unchanged = Same<IsLike, Extend<IsLike, []>>;
//=> true
declare const isLike: Extend<IsLike, [unknown, unknown, deep?: boolean]>;
const typed = isLike<Date>(1, new Date(), true);
//=> boolean

// Beside a plain overload the addition has a bar, at its first parameter alone and on top of what that asks for.
type Pick1 = { <T>(items: T[], from?: number): T; (id: number, from?: number): "id" };
declare const longer: Extend<Pick1, [unknown, unknown, limit?: number]>,
  narrower: Extend<Pick1, [first: {}, from?: 1 | 2]>;
const picked = [longer([new Date()], 0, 1), longer(1, 0, 1), narrower([new Date()], 1)] as const;
//=> readonly [Date, "id", Date]
// @ts-expect-error No overload matches this call
narrower([1], 3);

// The bar refuses `void` and `unknown`, so it goes on no other parameter, and it stands in for a first one of `any`.
declare const untyped: Extend<
    { <T>(items: T[], tag: unknown): T; (id: number, tag: unknown): "id" },
    [unknown, unknown, limit?: number]
  >,
  ofPairs: Extend<{ <T>(items: T[]): T; (id: Date): "id" }, [first: { length: 2 } | Date, limit?: number]>,
  ofAny: Extend<Pick1, [any, unknown, limit?: number]>,
  pair: [Date, Date];
const marked = [untyped(pair, undefined, 1), ofPairs(pair, 1), ofAny(pair, 0, 1)] as const;
//=> readonly [Date, Date, Date]

// Beside a plain overload nothing shows whether a generic one's rest survives the join, so it is erased.
type WithRest = Extend<{ <T>(items: T[], ...more: T[]): T; (id: string): 1 }, [], null>;
//=> { (items: unknown[], ...more: unknown[]): unknown; (id: string): 1 | null; }

// A function that was joined with a bar is joined again from its source, with both results at once.
declare const twice: Extend<Extend<Pick1, [], null>, [], undefined>;
const ofTwice = twice([new Date()]);
//=> Date | null | undefined
