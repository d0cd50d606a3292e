import { type Asyncify, type Extend, forward, type MatchArgs, type Mirror, matchArgsFF, type Remote } from "match-args";

// A call picks the overload that it picks on the source. suites/laws-of-overloads.test.ts tries random ones.

// Only an overload whose own parameter is a type parameter takes more keys.
declare function find<T>(rows: T[]): T[];
declare function find<T>(rows: T[], options: { limit: number }): T[];
declare function find<T>(rows: T[], options: { limit: number; count: true }): number;
declare const findLater: Asyncify<typeof find>, far: Remote<{ find: typeof find }>;
const counted = findLater([1], { limit: 1, count: true });
//=> Promise<number>
const countedFar = far.find([1], { limit: 1, count: true });
//=> Promise<number>
// @ts-expect-error No overload matches this call
findLater([1], { limit: 1, cuont: true });

// Adding to the result lets no value pass for an object of optional keys.
declare const load: Extend<{ <T>(options: { limit?: number }): T[]; (id: string): number }, [], null>;
const byId = load("a");
//=> number | null
const byOptions = load<Date>({ limit: 1 });
//=> Date[] | null
// @ts-expect-error No overload matches this call
load(true);

// `object` and `{}` still take an object literal, and a date.
declare const store: Extend<{ <T>(rows: T[]): T; (value: object): "object" }, [], null>;
const stored = [store([true]), store({ a: 1 }), store(new Date())] as const;
//=> readonly [boolean | null, "object" | null, "object" | null]
// Beside an options object, that costs the type parameters.
type Both = Extend<{ <T>(options: { of?: T }): T[]; (value: object): 1 }, [], null>;
//=> { (options: { of?: unknown; }): unknown[] | null; (value: object): 1 | null; }

// An object of optional keys does not take every call of `object`, so the order stays.
declare const open: Asyncify<{ (options: { a?: 1 }): 1; (value: object): 2 }>;
const opened = [open({ a: 1 }), open({ b: 1 })] as const;
//=> readonly [Promise<1>, Promise<2>]

// The source is not handed back while it has an overload that the edit changes, although the guess dropped it.
declare const twice: Asyncify<{ (): 1; (): Promise<2> }>;
const promised = twice();
//=> Promise<2>

// A rest that is computed from a key, on several overloads.
type Forms = { login: "user"; search: "query"; logout: never };
type Fields<Kind extends keyof Forms, Value> = [Forms[Kind]] extends [never]
  ? []
  : [fields: Record<Forms[Kind], Value>];
declare function submit<Kind extends keyof Forms>(kind: Kind, ...rest: Fields<Kind, string>): 1;
declare function submit<Kind extends keyof Forms>(kind: Kind, ...rest: Fields<Kind, Date>): 2;
const submitted = matchArgsFF(submit, (...args) => String(forward(submit)(...args)));
const texts = [submitted("login", { user: "a" }), submitted("logout")] as const;
//=> readonly [string, string]
declare const submitLater: Asyncify<typeof submit>;
const byValue = [submitLater("login", { user: "a" }), submitLater("search", { query: new Date() })] as const;
//=> readonly [Promise<1>, Promise<2>]
// @ts-expect-error Expected 2 arguments, but got 1
submitted("login");
// @ts-expect-error No overload matches this call
submitted("login", { query: "a" });
// @ts-expect-error Expected 2 arguments, but got 3
submitted("login", { user: "a" }, 1);

// A limit: overloads that share their result cannot be told apart, so their rests stay erased.
declare const shared: MatchArgs<
  {
    <K extends keyof Forms>(kind: K, ...rest: Fields<K, string>): void;
    <K extends keyof Forms>(kind: K, ...rest: Fields<K, Date>): void;
  },
  1
>;
// @ts-expect-error Expected 2 arguments
shared("logout");

// Functions of unlike counts of overloads can be compared.
type Two = { <T>(rows: T[]): T; <T>(rows: T[], from: 1): T };
type Three = Two & (<T>(id: string) => T);
declare const two: Extend<Two, [], null>, three: Extend<Three, [], null>;
export const fewer: typeof two = three;
// @ts-expect-error is not assignable to type
export const more: typeof three = two;
declare const hiding: Mirror<{ <T>(rows: T[]): T; size: 1 }>, hidingMore: Mirror<{ <T>(rows: T[]): T; (): 1; size: 1 }>;
const either = [hiding, hidingMore].length;
//=> number
