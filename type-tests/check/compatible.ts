import type { Compatible, Passes } from "match-args";

type Fits<Base extends Fn, Candidate extends Fn> = Passes<Compatible<Base, Candidate>>;
type Fn = (...args: never) => unknown;
type Unused = { allowUnused: true };

type Accepted = [
  Fits<(a: "x") => string, (a: string) => "y">,
  Fits<(a: string) => void, (a: string, b?: number, ...more: 1[]) => number>,
  Fits<(a: string, b: number) => void, (...args: unknown[]) => void>,
  Fits<(...ids: string[]) => void, (first?: string, ...more: readonly string[]) => void>,
  Fits<(this: Date) => void, () => void>,
  Fits<() => void, (this: void, a: void) => void>,
  Fits<(options: { a: 1; b?: 2 }) => void, (options: { a: number; b?: 2; c?: 3 }) => void>,
  Fits<(options: { a: 1 }) => void, (options: unknown) => void>,
  Fits<(options: { a: 1 }) => void, (options: Record<string, unknown>) => void>,
  Fits<(date: Date) => void, (date: { getTime(): number }) => void>,
  Fits<{ (a: 1): 1; cancel(): void }, (a: 1) => 1>,
  Fits<(...args: [a: 1, ...ids: 2[], z: 3]) => void, (...args: [a: number, ...ids: number[], z: 3]) => void>,
  Fits<(...args: [...ids: 2[], z: 3]) => void, (first: number, ...more: number[]) => void>,
  Fits<(a: 2, b: 2, z: 3) => void, (...args: [...ids: 2[], z: 3]) => void>,
  Fits<(...args: [a: 1] | [a: 2, b: 3]) => void, (a: number, b?: 3) => void>,
][number];
//=> true

// Parameters.
interface Wide {
  save(id: string | number): void;
}
interface Narrow {
  save(id: string): void;
}
type Method = Compatible<Wide["save"], Narrow["save"]>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string | number, actual: string]>
type FromAny = Compatible<(id: any) => void, (id: string) => void>;
//=> Mismatch<"parameter 1 is too narrow", [expected: any, actual: string]>
type Swapped = Compatible<(a: string, b: number) => void, (b: number, a: string) => void>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: number]>
type Dropped = Compatible<(a: string, b?: number) => void, (a: string) => void>;
//=> Mismatch<"parameter 2 is missing", [expected: number | undefined]>
type Added = Compatible<(a: string) => void, (a: string, b: number) => void>;
//=> Mismatch<"parameter 2 is required, but callers do not pass it", [actual: number]>
type Required = Compatible<(a?: string) => void, (a: string | undefined) => void>;
//=> Mismatch<"parameter 1 is required, but callers may omit it", [expected: string | undefined, actual: string | undefined]>
type RequiredOfVoid = Fits<(a: void) => void, (a: unknown) => void>;
//=> false
type NoRest = Compatible<(...ids: string[]) => void, (a?: string, b?: string) => void>;
//=> Mismatch<"parameter 3 must be a rest parameter", [expected: string[]]>
type NarrowRest = Compatible<(a: 1, ...ids: (1 | 2)[]) => void, (...ids: 1[]) => void>;
//=> Mismatch<"parameter 2 is too narrow", [expected: 1 | 2, actual: 1]>
type AfterRest = Compatible<(...args: [...ids: 2[], z: 3]) => void, (...args: [...ids: 2[], z: 4]) => void>;
//=> Mismatch<"the last parameter is too narrow", [expected: 3, actual: 4]>
type AfterRestOnly = Fits<(...args: [...ids: 2[], z: 2]) => void, (...args: [...ids: 2[], y: 2, z: 2]) => void>;
//=> false
type NewThis = Compatible<() => void, (this: Date) => void>;
//=> Mismatch<"this is too narrow", [expected: unknown, actual: Date]>
type Result = Compatible<() => number, () => number | undefined>;
//=> Mismatch<"the result does not fit", [expected: number, actual: number | undefined]>

// Option keys.
type UnreadKey = Compatible<(options?: { a: 1; b?: 2 }) => void, (options?: { a: 1 }) => void>;
//=> Mismatch<"parameter 1, option b is missing", [expected: 2]>
type UnreadCallback = Fits<(options: { a: 1; done: (n: number) => void }) => void, (options: { a: 1 }) => void>;
//=> false
type NarrowKey = Compatible<(options: { a: 1; b: 2 | 3 }) => void, (options: { a: 1; b: 2 }) => void>;
//=> Mismatch<"parameter 1, option b is too narrow", [expected: 2 | 3, actual: 2]>
type NewKey = Compatible<(options: { a: 1 }) => void, (options: { a: 1; b: 2 }) => void>;
//=> Mismatch<"parameter 1 is too narrow", [expected: { a: 1; }, actual: { a: 1; b: 2; }]>
type Allowed = [
  Compatible<(key: string, value: string) => void, (key: string) => void, Unused>,
  Compatible<(options: { a: 1; b: 2 }) => void, (options: { a: 1 }) => void, Unused>,
  Passes<Compatible<Wide["save"], Narrow["save"], Unused>>,
];
//=> [true, true, false]

// Overloads.
interface Open {
  (fd: number): "fd";
  (path: string): "path";
}
type Served = [
  Fits<Open, { (path: string): "path"; (url: URL): 1; (fd: number): "fd" }>,
  Fits<(path: "a") => string, Open>,
  Fits<{ (a: 1): void; (a: 2, b: 3): void }, (a: number, b?: 3) => void>,
];
//=> [true, true, true]
type Unserved = Compatible<Open, (fd: number) => "fd">;
//=> Mismatch<"overload 2, parameter 1 is too narrow", [expected: string, actual: number]>
type OneResultForAll = Fits<Open, (what: number | string) => "fd" | "path">;
//=> false

// Type parameters and guards.
type Id = <T>(value: T) => T;
type IdOrPair = { <T>(value: T): T; (a: number, b: number): number };
type Fetch = { <T>(key: string): Promise<T>; (): void };
interface Cache {
  get<T>(key: string | number, fallback: T): T;
}
type GenericAccepted = [
  Fits<Id, <U>(value: U, extra?: 1) => U>,
  Fits<(value: string) => string, Id>,
  Fits<(each: (n: number) => string) => string[], <T, U>(each: (n: T) => U) => U[]>,
  Fits<(value: string) => string, IdOrPair>,
  Fits<Id, IdOrPair>,
  Fits<(key: string) => Date, { <T>(key: string): T; (): void }>,
  Fits<IdOrPair, { <U>(value: U): U; (a: unknown, b: number): 1 }>,
  Fits<<T>(value: T) => void, (value: unknown) => void>,
  Fits<(value: unknown) => value is object, (value: unknown) => value is Date>,
  Fits<(value: unknown) => boolean, (value: unknown) => value is Date>,
][number];
//=> true
type GenericRefused = [
  Fits<Id, (value: unknown) => unknown>,
  Fits<Id, (value: any) => any>,
  Fits<Id, <T extends string>(value: T) => T>,
  Fits<Id, <T>(value: T) => T[]>,
  Fits<(value: string) => number, Id>,
  Fits<Cache["get"], <T>(key: string, fallback: T) => T>,
  Fits<Cache["get"], <T>(key: string | number) => T>,
  Fits<IdOrPair, { (value: unknown): unknown; (a: number, b: number): number }>,
  Fits<IdOrPair, { <T>(value: T): T[]; (a: number, b: number): number }>,
  Fits<IdOrPair, { <T extends string>(value: T): T; (a: number, b: number): number }>,
  Fits<Fetch, { (key: string): Promise<unknown>; (): void }>,
  Fits<Id, { (value: unknown): unknown; (): void }>,
  Fits<(value: string) => number, IdOrPair>,
  Fits<(value: string) => string, { <T extends number>(value: T): T; (): void }>,
  Fits<(value: unknown) => value is Date, (value: unknown) => boolean>,
  Fits<(value: unknown) => value is Date, (value: unknown) => value is RegExp>,
  Fits<(value: unknown) => asserts value is Date, (value: unknown) => void>,
  Fits<(value: unknown) => asserts value is Date, (value: unknown) => asserts value is RegExp>,
][number];
//=> false

// Each member of a candidate union must serve some member of a base union.
type Unions = [
  Fits<((a: 1) => void) | ((a: 2) => void), (a: number) => void>,
  Fits<((a: 1 | 2) => void) | ((a: 2 | 3) => void), (a: 3) => void>,
  Fits<(a: 1) => void, ((a: 1) => void) | ((a: 2) => void)>,
];
//=> [true, false, false]

type OnlyTruePasses = [Passes<true>, Passes<any>, Passes<never>, Passes<boolean>];
//=> [true, false, false, false]
