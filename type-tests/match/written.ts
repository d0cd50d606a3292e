import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { defineWrapper, type Shape, type Wrapper } from "match-args";

// A wrapper that is written with plain generics, or only declared, is its own shape.

type User = { name: string };
declare const me: User;
declare function first<T>(items: T[]): T;
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function openAs(user: User, fd: number): "fd";
declare function openAs(user: User, path: string): "path";

// It supplies a parameter, or adds one.
declare function supplying<A extends unknown[], R>(fn: (user: User, ...args: A) => R): (...args: A) => R;
const asMe = defineWrapper(supplying);
const supplied = asMe(openAs);
//=> Wrapped<{ (fd: number): "fd"; (path: string): "path"; }>
const inline = ["a"].map(asMe((user, text) => user.name.length + text.length));
//=> number[]
declare function adding<A extends unknown[], R>(fn: (...args: A) => R): (user: User, ...args: A) => R;
const added = defineWrapper(adding)(open);
//=> Wrapped<{ (arg0: User, fd: number): "fd"; (user: User, path: string): "path"; }>
const carried = defineWrapper(adding)(first)(me, [new Date()]);
//=> Date

// It limits its sources, in the source's type or as a constraint.
declare function retrying<A extends unknown[], R>(
  fn: (...args: A) => Promise<R>,
  attempts?: number,
): (...args: A) => Promise<R>;
const retried = defineWrapper(retrying)(readFile, 3)("a", "utf8");
//=> Promise<string>
// @ts-expect-error No overload of the source fits
defineWrapper(retrying)(readFileSync);
declare function caching<F extends (...args: any[]) => Promise<any>>(
  fn: F,
  key: (...args: Parameters<F>) => string,
): (...args: Parameters<F>) => Promise<Awaited<ReturnType<F>> | undefined>;
const cached = defineWrapper(caching)(readFile, (path) => String(path))("a", "utf8");
//=> Promise<string | undefined>
// @ts-expect-error No overload of the source fits
defineWrapper(caching)(readFileSync, () => "");
// An erased result of `any` does not make it a mirror.
declare function peeking<F extends (...args: any[]) => Promise<any>>(
  fn: F,
): (...args: Parameters<F>) => Awaited<ReturnType<F>> | undefined;
const peeked = defineWrapper(peeking)(readFile)("a", "utf8");
//=> string | undefined

// It passes `this` on under a type parameter, or wants a particular one.
declare function passing<This, A extends unknown[], R>(
  fn: (this: This, ...args: A) => R,
): (this: This, ...args: A) => R[];
declare const age: { (this: Date, unit: "s"): 1; (this: Date): 2 };
const passed = defineWrapper(passing)(age);
//=> Wrapped<{ (this: Date, unit: "s"): 1[]; (this: Date): 2[]; }>
declare function onDate<A extends unknown[], R>(fn: (this: Date, ...args: A) => R): (...args: A) => R[];
const bound = defineWrapper(onDate)(age);
//=> Wrapped<{ (unit: "s"): 1[]; (): 2[]; }>

// The result sits in a function, a collection or a generator.
interface Options<A extends unknown[]> {
  key?: (...args: A) => string;
}
declare function holding<A extends unknown[], R>(
  fn: (...args: A) => R,
  options?: Options<A>,
): (
  ...args: A
) => [later: (() => R) & { size: 1 }, all: Set<R>, byKey: Map<string, R>, each: AsyncGenerator<R, void, 1>];
const held = defineWrapper(holding)(open, { key: (what) => what.toString() })(3);
//=> [later: (() => "fd") & { size: 1; }, all: Set<"fd">, byKey: Map<string, "fd">, each: AsyncGenerator<"fd", void, 1>]

// The source comes second.
declare function spanning<A extends unknown[], R>(
  name: string,
  fn: (...args: A) => R,
  level?: 1,
): (...args: A) => Promise<R>;
const withSpan = defineWrapper(spanning);
const spanned = [
  withSpan("a", open, 1)(3),
  withSpan("a", first)([new Date()]),
  withSpan("a", readFile)("a", "utf8"),
] as const;
//=> readonly [Promise<"fd">, Promise<Date>, Promise<string>]
const spannedInline = ["a"].map(withSpan("size", (text) => text.length));
//=> Promise<number>[]
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
withSpan(1, open);

// Without a reading, one signature gets what the function itself gives, and overloads get the reason.
declare function catching<A extends unknown[], R, E>(
  fn: (...args: A) => R,
  explain: (error: unknown) => E,
): (...args: A) => R | E;
const caught = defineWrapper(catching)(Math.abs, () => new RangeError())(1);
//=> number | RangeError
// @ts-expect-error it has a type parameter or a constraint of its own. Declare a Shape for it.
defineWrapper(catching)(open, String)(3);
declare function ofObjects<A extends unknown[], R extends object>(
  name: string,
  fn: (...args: A) => R,
): (...args: A) => R[];
const dates = defineWrapper(ofObjects)("a", () => new Date())();
//=> Date[]
// @ts-expect-error it has a type parameter or a constraint of its own
defineWrapper(ofObjects)("a", readFile)("a");
declare class Bag<T> extends Set<T> {
  pick(): T;
}
declare function bagging<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Bag<R>;
const bag = defineWrapper(bagging)(Math.abs)(1);
//=> Bag<number>
// @ts-expect-error its signature holds the source's types in one that cannot be rebuilt
defineWrapper(bagging)(open)(3);
declare function baggingLater<F extends (...args: any[]) => Promise<any>>(
  fn: F,
): (...args: Parameters<F>) => Bag<ReturnType<F>>;
const bagLater = defineWrapper(baggingLater)(async (id: 1) => id)(1);
//=> Bag<Promise<1>>
declare const twoWays: typeof bagging &
  (<A extends unknown[]>(fn: (...args: A) => void, quiet: true) => (...args: A) => void);
// @ts-expect-error it has overloads itself
defineWrapper(twoWays)(open)(3);
declare function signing<In, R>(fn: (request: In, user: User) => R): (request: In, user?: User) => R | undefined;
declare function route<Out>(handler: (request: URL, user?: User) => Out): Out;
const port = route(defineWrapper(signing)((request) => request.port));
//=> string | undefined
// A conditional result holds for the placeholder, which is a promise, and must not limit the wrapper to promises.
declare function sizing<F extends (...args: any[]) => any>(
  fn: F,
): (...args: Parameters<F>) => ReturnType<F> extends Promise<unknown> ? 1 : 2;
const size = defineWrapper(sizing)(Math.abs)(1);
//=> 2

// One that hands its source's type back keeps overloads by itself.
declare function marking<F extends (...args: any[]) => unknown>(fn: F): F & { marked: true };
const marked = defineWrapper(marking)(Object.assign(open, { size: 1 }));
const ofMarked = [marked(3), marked.size, marked.marked] as const;
//=> readonly ["fd", number, true]

// An inline function keeps its result when the shape spells out a parameter.
interface Parsed extends Shape {
  extra: [parse: (raw: unknown) => this["inferred"]];
  input: (data: this["inferred"]) => this["returns"];
  output: (raw: unknown) => this["returns"];
}
declare const parsed: Wrapper<Parsed>;
const length = parsed((text) => text.length, String)(1);
//=> number

// What is appended to the arguments must not land in the place of an optional parameter.
declare function aborting<A extends unknown[], R>(fn: (...args: [...A, signal: AbortSignal]) => R): (...args: A) => R;
const abortable = defineWrapper(aborting);
declare function fetchUser(id: string, deep?: boolean, signal?: AbortSignal): User;
const appended = abortable(fetchUser);
//=> Wrapped<(id: string, deep: boolean | undefined) => User>
declare const fetchEither: { (id: 1, deep?: boolean, signal?: AbortSignal): 1; (name: "a", signal: AbortSignal): 2 };
const appendedToEach = abortable(fetchEither);
//=> Wrapped<{ (id: 1, deep: boolean | undefined): 1; (name: "a"): 2; }>
const appendedToGeneric = abortable(<T>(items: T[], _signal: AbortSignal) => items)([true]);
//=> boolean[]

// A result of the type `any` need not be the source's, and a frozen one is not. The arguments are still checked.
declare function vague<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => any;
const unknowable = defineWrapper(vague)(open)(3);
//=> any
// @ts-expect-error No overload matches this call
defineWrapper(vague)(open)(true);
declare function sealed<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Readonly<R>;
const fixed = defineWrapper(sealed)(() => [1])();
//=> readonly number[]

// A member that holds the results takes none where they are erased, since a call might return what was put in.
interface Recent<Value> {
  add(value: Value): void;
  last(): Value | undefined;
}
declare function recalling<A extends unknown[], R>(fn: (...args: A) => R): ((...args: A) => R) & { recent: Recent<R> };
declare function tabled<A extends unknown[], R>(fn: (...args: A) => R): ((...args: A) => R) & { table: Map<string, R> };
const recalled = defineWrapper(recalling)(open);
// @ts-expect-error is not assignable to parameter of type 'never'
recalled.recent.add("text");
const recent = [recalled(1), recalled.recent.last()] as const;
//=> readonly ["fd", unknown]
const { table } = defineWrapper(tabled)(<T>(value: T) => value);
// @ts-expect-error is not assignable to parameter of type 'never'
table.set("a", "text");
table.delete("a");
defineWrapper(tabled)(Math.abs).table.set("a", 1);

// A frozen promise's value is not the source's, nor is it free of `null`.
declare function sealedLater<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => Promise<Readonly<Awaited<R>>>;
const sealedValue = defineWrapper(sealedLater)((): number[] | null => null)();
//=> Promise<Readonly<number[] | null>>
