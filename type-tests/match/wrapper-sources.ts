import type { AnyFunction, Reshape, Shape, Wrapper } from "match-args";

// Each kind of source through the one signature of `Wrapper`, and the context that reaches it.

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
interface Cached extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & { clear(): void };
}
interface Maybe extends Shape {
  output: (...args: this["args"]) => this["returns"] | undefined;
}
declare const same: Wrapper, later: Wrapper<Later>, cached: Wrapper<Cached>, maybe: Wrapper<Maybe>;
declare function first<T>(items: T[]): T;
declare function isDate(value: unknown): value is Date;

// What a call would lose is read as a type, also where another wrapper made it.
const guard = same(same(isDate));
//=> (value: unknown) => value is Date
const withProperty = maybe(cached(first))([new Date()]);
//=> Date | undefined
// @ts-expect-error is not assignable to parameter of type
same(first as typeof first | undefined);

// It is the first to see a function, and so has to pass the context on.
export const literal: (id: number) => Promise<{ kind: "a" }> = later((id: number) => ({ kind: "a" }));
export const underProperties: (text: string) => Promise<number> = later(cached((text) => text.length));

// The context has a `this`.
declare function onBusy<Result>(listener: (this: { busy: boolean }) => Result): Result;
const busy = onBusy(
  later(function () {
    return this.busy;
  }),
);
//=> Promise<boolean>

// An inline function, under any number of wrappers.
export const stacked: (request: { url: string }) => string = same(same(same((request) => request.url)));
const carried = later(first);
//=> <T>(items: T[]) => Promise<T>

// An inline function with some types written.
const partlyTyped = ["a"].map(later((text: string, index) => text.length + index));
//=> Promise<number>[]
interface Bound extends Shape {
  input: (now: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
const bound = (null as unknown as Wrapper<Bound>)((now, ms: number) => now.getTime() + ms);
type NoReceiver = ThisParameterType<typeof bound>;
//=> unknown

// A declared `this`.
declare function stamp<T>(this: Date, value: T): T;
const method = later(stamp);
//=> <T>(this: Date, value: T) => Promise<T>

// A type parameter, which can be called by its constraint.
export const byConstraint = <F extends (key: string) => number>(fn: F): Promise<number> => later(fn)("a");
export const byName = <F extends AnyFunction>(fn: F): Reshape<F, Later> => later(fn);

// A constrained type parameter is carried over under an `input` that the source does not spell exactly.
interface Fired extends Shape {
  input: (...args: this["args"]) => void;
  output: (...args: this["args"]) => Promise<void>;
}
interface Spelt extends Shape {
  input: (...args: this["args"]) => this["returns"];
}
declare const fired: Wrapper<Fired>, spelt: Wrapper<Spelt>;
declare function echo<T extends string>(value: T): T;
declare function echoOn<T extends string>(this: Date, value: T): T;
const firedEcho = fired(echo);
//=> <T extends string>(value: T) => Promise<void>
const firedOn = fired(echoOn);
//=> <T extends string>(this: Date, value: T) => Promise<void>
const speltEcho = spelt(echo)("a");
//=> "a"

// A result may fit the `input` by its constraint alone. A limit: among overloads in generic code, that cannot be seen.
interface OfLists extends Shape {
  input: (...args: this["args"]) => this["returns"][];
}
declare const ofLists: Wrapper<OfLists>;
declare function sameList<T extends unknown[]>(list: T): T;
const fitsByConstraint = ofLists(sameList);
//=> <T extends unknown[]>(list: T) => unknown[]
function amongOverloads<T extends unknown[]>(two: { (list: T): T; (id: 1, list: T): T }, list: T) {
  // @ts-expect-error This expression is not callable
  ofLists(two)(list);
  const one = ofLists((given: T) => two(given))(list);
  //=> unknown[]
}

// A union is wrapped member by member, also where the plain form is just one of them.
declare const eitherResult: ((key: string) => Date) | ((key: string) => RegExp);
const ofEitherResult = later(eitherResult)("a");
//=> Promise<Date> | Promise<RegExp>
declare const eitherLength: ((key: string) => Date) | ((key: string, size: number) => Date);
// @ts-expect-error Expected 2 arguments, but got 1
later(eitherLength)("a");

// A wrapper that supplies a parameter keeps the result, unless that is the parameter's own type parameter.
interface WithDay extends Shape {
  input: (day: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
declare const withDay: Wrapper<WithDay>;
declare function countOn<Day extends Date>(day: Day, key: string): Promise<number>;
declare function runOn<Day extends Date, Value>(day: Day, run: () => Value): Value;
declare function sameDay<Day extends Date>(day: Day): Day;
declare function dayLater<Day extends Date>(day: Day): Promise<Day>;
const supplied = [withDay(countOn)("a"), withDay(runOn)(() => /a/), withDay(sameDay)()] as const;
//=> readonly [Promise<number>, RegExp, unknown]
// A limit, as with plain generics: inside another type, that type parameter must be fixed.
// @ts-expect-error is not assignable to parameter of type
withDay(dayLater);
const fixedDay = withDay(dayLater<Date>)();
//=> Promise<Date>
