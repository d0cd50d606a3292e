import { useMutation, useQuery } from "@tanstack/react-query";
import type { AxiosInstance } from "axios";
import { expectTypeOf } from "expect-type";
import {
  type AnyFunction,
  type Asyncify,
  type Extend,
  forward,
  mirror,
  type Reshape,
  type Shape,
  type Wrapper,
} from "match-args";

declare function first<T>(items: T[], from?: number): T;
declare function pick<T>(items: T[], test: (item: T) => boolean): T;
declare function pick<Key, Value>(items: Map<Key, Value>, key: Key): Value;

// Generic overloads, implemented with no cast.
type UseLabelled = Extend<typeof useQuery, [options: { label: string }]>;
const useLabelled = mirror<UseLabelled>()(({ label, ...options }, client) => forward(useQuery)(options, client));
const queried = [
  useLabelled({ label: "a", queryKey: ["a"], queryFn: async () => ({ id: 1 }), select: (row) => row.id }).data,
  useLabelled({ label: "a", queryKey: ["a"], queryFn: async () => "late", initialData: "early" }).data,
  useLabelled<Date>({ label: "a", queryKey: ["a"] }).data,
] as const;
//=> readonly [number | undefined, string, Date | undefined]
// @ts-expect-error Property 'label' is missing
useLabelled({ queryKey: ["a"] });
// @ts-expect-error Type 'number' is not assignable to type
mirror<UseLabelled>()(() => 1);
const useTracked: Extend<typeof useMutation, [options: { event?: string }]> = ({ event, ...options }, client) =>
  useMutation(options, client);
const mutated = useTracked({ event: "a", mutationFn: async (id: number) => [id] }).data;
//=> number[] | undefined

// `unknown` leaves a parameter as it is, and a position past the end is new.
declare const http: AxiosInstance;
const get: Extend<AxiosInstance["get"], [unknown, config?: { retries?: number }]> = (
  url,
  { retries, ...config } = {},
) => http.get(url, config);
expectTypeOf((await get<Date>("a", { retries: 2, timeout: 3 })).data).toEqualTypeOf<Date>();
declare const cancellable: Extend<typeof first, [unknown, unknown, signal?: AbortSignal]>;
declare const signed: Extend<typeof first, [unknown, unknown, user: string]>;
declare const tagged: Extend<typeof first, [unknown, unknown, ...tags: string[]]>;
const days = [
  cancellable([new Date()]),
  cancellable([new Date()], 0, AbortSignal.abort()),
  signed([new Date()], undefined, "me"),
  tagged([new Date()], 0, "a", "b"),
];
//=> Date[]
// @ts-expect-error Expected 3 arguments, but got 1
signed([1]);

// The result, also among mixed overloads.
declare const maybe: Extend<typeof pick, [], undefined>;
declare const fold: Extend<Date[]["reduce"], [], null>;
declare const constant: Extend<<const T>(value: T) => T, [], null>;
const results = [
  maybe([1], (item) => item > 0),
  fold((total, day) => total + day.getTime(), 0),
  fold((one) => one),
  constant([1]),
] as const;
//=> readonly [number | undefined, number | null, Date | null, readonly [1] | null]

// It nests, other edits take it, and two uses are compared by their signatures.
declare const both: Extend<Extend<typeof first, [], null>, [unknown, unknown, signal?: AbortSignal], Error>;
const nested = both([new Date()], 0, AbortSignal.abort());
//=> Date | Error | null
declare const later: Asyncify<Extend<<T extends Date>(day: T) => T, [unknown, zone?: string], null>>;
const awaited = later(new Date(), "a");
//=> Promise<Date | null>
// @ts-expect-error Type 'null' is not assignable to type
export const other = (one: Extend<<T>(items: T[]) => 1, [], null>): Extend<<T>(items: T[]) => 1, [], 2> => one;

// Generic code.
function labelled<F extends (options: any) => unknown>(fn: F): Extend<F, [options: { label: string }], null> {
  return (...args) => (args[0].label.trim() ? forward(fn)(...args) : null);
}
declare function unbox<T>(options: { value: T }): T;
const unboxed = labelled(unbox)({ label: "a", value: new Date() });
//=> Date | null
export const nullable =
  <F extends AnyFunction>(fn: F): Extend<F, [], null> =>
  (...args) =>
    forward(fn)(...args) ?? null;

// Without type parameters it is an ordinary edit.
type Plain = Extend<{ (this: Date, path: string): 1; (this: Date, fd: number): 2 }, [unknown, limit?: number], null>;
//=> { (this: Date, path: string, limit?: number | undefined): 1 | null; (this: Date, fd: number, limit?: number | undefined): 2 | null; }
type NowRequired = Extend<(path?: string, options?: { a?: 1 }) => void, [unknown, { b: 2 }]>;
//=> (path: string | undefined, options: { a?: 1; } & { b: 2; }) => void
type Nothing = Extend<typeof first, []>;
//=> <T>(items: T[], from?: number | undefined) => T

// Where joining would be untrue or lose an overload, it erases.
type Guard = Extend<<T>(value: T | null) => value is T, [], undefined>;
//=> (value: unknown) => boolean | undefined
type GenericRest = Extend<<A extends unknown[]>(...args: A) => A, [], null>;
//=> (...args: unknown[]) => unknown[] | null
declare const last: Extend<{ <T>(...items: T[]): T; <T>(items: Set<T>, index: number): T }, [], null>;
const ofPlainRest = last(new Date(), new Date());
//=> Date | null
type NoParameter = Extend<{ (): 1; <T>(items: T[]): T }, [], null>;
//=> { (): 1 | null; (items: unknown[]): unknown; }
declare const beforeAny: Extend<{ (text: string): 1; <T>(items: T[]): T; (other: any): 3 }, [], null>;
const ofText = beforeAny("a");
//=> 1 | null
// A limit: among mixed overloads, an argument of type `any` takes the first that it fits.
declare const mixed: { (id: number, start: Date): Date; <T>(id: number, start: T): T[] };
declare const mixedOrNull: Extend<typeof mixed, [], null>;
const ofAny = [mixed(1, JSON.parse("")), mixedOrNull(1, JSON.parse(""))] as const;
//=> readonly [any[], Date | null]
type AnyParameter = Extend<<T>(options: any, value: T) => T, [{ label: string }]>;
//=> (options: { label: string; }, value: unknown) => unknown

// Misuse.
declare function zip<T>(one: T): [T];
declare function zip<T, U>(one: T, other: U): [T, U];
type Gap = Extend<typeof zip, [unknown, unknown, signal?: AbortSignal]>;
//=> MatchArgsError<"An unknown is past the end of an overload, where there is no parameter to leave as it is. Remove it, or pick the overloads first, with Overload.">
type Stealing = Extend<typeof zip, [unknown, options?: { label?: string }]>;
//=> MatchArgsError<"A new parameter of one overload would take the calls of a longer one. Pick the overloads first, with Overload.">
type NoList = Extend<typeof first, any> | Extend<typeof first, never> | Extend<typeof first, [] | [1]>;
//=> MatchArgsError<"Extend adds one list of parameters, not a union, any or never. Pass a tuple such as [unknown, limit?: number].">
type Impossible = Extend<(id: string) => void, [id: number]>;
//=> MatchArgsError<"No value fits both a parameter and the type that is laid over it. To replace a type, use SetArg.">

// A wrapper that only adds to the result is exact too. `Reshape`, which people implement, stays erased.
interface OrError extends Shape {
  output: ((...args: this["args"]) => this["returns"] | Error) & { failures: number };
}
declare const attempt: Wrapper<OrError>;
const attempted = [attempt(pick)(new Map([["a", 1]]), "a"), attempt(first)([1]), attempt(pick).failures] as const;
//=> readonly [number | Error, number | Error, number]
declare const reshaped: Reshape<typeof first, OrError>;
const erased = reshaped([1]);
//=> unknown

// A list or a dictionary beside `object` does not cost the overloads their type parameters, as an options object does.
declare const values: Extend<
  { (text: string): string[]; <T>(list: ArrayLike<T>): T[]; <T extends object>(record: T): T[keyof T][] },
  [],
  undefined
>;
const ofEach = [values([new Date()]), values({ id: 1 })] as const;
//=> readonly [Date[] | undefined, number[] | undefined]

// Past a rest parameter there is no gap, so an `unknown` is allowed there. A parameter after a rest has no position.
type OverRest = Parameters<Extend<(...ids: number[]) => void, [unknown, unknown, third?: 3]>>;
//=> [number?, number?, third?: 3, ...number[]]
type AfterRest = Extend<(...args: [...1[], 2]) => void, [id: 1]>;
//=> MatchArgsError<"A parameter after a rest has no fixed position, so nothing can be laid over it. Use AppendArgs.">
type NoCommonValue = Extend<(id: 1) => void, [id: 2]>;
//=> MatchArgsError<"No value fits both a parameter and the type that is laid over it. To replace a type, use SetArg.">

// Extending twice keeps the labels of the longer of the source and the first addition.
declare const longerSource: Extend<Extend<<T>(item: T, limit?: number) => T, [unknown]>, [unknown, other?: 1]>;
const sourceLabels = longerSource<Date>;
//=> (item: Date, limit?: 1 | undefined) => Date
declare const longerAddition: Extend<Extend<<T>(item: T) => T, [unknown, limit?: number]>, [unknown, other?: 1]>;
const additionLabels = longerAddition<Date>;
//=> (item: Date, limit?: 1 | undefined) => Date
