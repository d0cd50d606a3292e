import type { Mates, Passes, Same } from "match-args";

type Fn = (...args: never) => unknown;
type Alike<A extends Fn, B extends Fn, Options extends object = {}> =
  Passes<Same<A, B, Options>> | Passes<Same<B, A, Options>>;
type NoResult = { ignoreReturn: true };
type NoTypes = { ignoreTypes: true };

type Equal = [
  Alike<(a: string) => 1, (renamed: string) => 1>,
  Alike<(a?: string) => 1, (...args: [a?: string]) => 1>,
  Alike<<T>(a: T) => T, <U>(b: U) => U>,
  Alike<{ (a: 1): 1; <T>(b: T): T }, ((a: 1) => 1) & (<T>(b: T) => T)>,
  Alike<{ <T>(a: T): T; cancel(): void }, <T>(a: T) => T>,
  Alike<(a: unknown) => a is Date, (b: unknown) => b is Date>,
  Alike<(() => 1) | (() => 2), (() => 2) | (() => 1)>,
  Alike<(a: string) => 1, (a: string) => 2, NoResult>,
  Alike<(a: unknown) => a is Date, (a: unknown) => string, NoResult>,
  Alike<<T>(a: T) => T, <T>(a: T) => T[], NoResult>,
  Alike<(a: string, b?: 1, ...c: 1[]) => 1, (a: number, b?: 2, ...c: 2[]) => 2, NoTypes>,
][number];
//=> true

type Unequal = [
  Alike<(a: string) => 1, (a: any) => 1>,
  Alike<(a: unknown) => 1, (a: any) => 1>,
  Alike<(a: string) => 1, (a: string) => any>,
  Alike<() => 1, (this: Date) => 1>,
  Alike<(a?: string) => 1, (a: string | undefined) => 1>,
  Alike<{ (a: 1): 1; (a: 2): 2 }, { (a: 2): 2; (a: 1): 1 }>,
  Alike<((a: 1) => 1) & ((a: 2) => 2), ((a: 2) => 2) & ((a: 1) => 1)>,
  Alike<{ (a: 1): 1; (a: 1): 1 }, (a: 1) => 1>,
  Alike<(...args: [...a: 1[], b: 2]) => 1, (...args: [...a: 1[], b: 3]) => 1>,
  Alike<<T>(a: T) => T, (a: unknown) => unknown>,
  Alike<<T>(a: T, b: T) => 1, <T, U>(a: T, b: U) => 1>,
  Alike<{ <T>(a: T): T; (): 1 }, { (a: unknown): unknown; (): 1 }>,
  Alike<{ <T>(a: T): T; (a: unknown): unknown }, { (a: unknown): unknown; <T>(a: T): T }>,
  Alike<(a: unknown) => a is Date, (a: unknown) => boolean>,
  Alike<(a: unknown) => a is Date, (a: unknown) => a is RegExp>,
  Alike<(a: unknown) => asserts a, (a: unknown) => void>,
  Alike<(() => 1) | (() => 2), () => 1>,
  Alike<<T>(a: T) => T, (a: unknown) => unknown, NoResult>,
  Alike<(a: string) => 1, (a: number) => 1, NoResult>,
  Alike<(a: string, b?: 1) => 1, (a: number) => 2, NoTypes>,
  Alike<(a: string) => 1, (a?: number) => 2, NoTypes>,
  Alike<() => 1, (this: Date) => 1, NoTypes>,
][number];
//=> false

type Send = (to: string, body: string) => void;
type Short = (to: string) => void;
type Agreed = Mates<{ real: Send; mock: (to: string, text: string) => void; stub: Send }>;
//=> true
type Relaxed = Mates<{ real: Send; mock: (to: string, text: string) => 1 }, NoResult>;
//=> true
type OddFirst = Mates<{ mock: Short; real: Send; stub: Send }>;
//=> Mismatch<"mock, parameter 2 is missing", [expected: string]>
type TwoOdd = Mates<{ a: Send; b: Short; c: Send; d: () => void; e: Send }>["members"];
//=> "b" | "d"
type Tie = Mates<{ real: Send; mock: Short }>["mismatches"];
//=> Mismatch<"real against mock, parameter 2 is extra", [actual: string]> | Mismatch<"mock against real, parameter 2 is missing", [expected: string]>

type Path = typeof import("node:path");
type Modules = Mates<{ posix: Path["posix"]; win32: Path["win32"] }>;
//=> true
type Module = { name: string; send: Send; close(): void };
type DriftedModule = Mates<{ a: Module; b: Module; mock: { name: "mock"; send: Short; close(): void } }>;
//=> Mismatch<"mock, send, parameter 2 is missing", [expected: string]>
type IncompleteModule = Mates<{ a: Module; b: Module; mock: { send: Send } }>;
//=> Mismatch<"mock, close is missing", [expected: () => void]>
type NothingToCompare = Passes<Mates<{ a: { n: 1 }; b: { n: 1 } }>>;
//=> false
type Empty = Mates<{}>;
//=> MatchArgsError<"Mates needs a group of labelled entries, such as { real: typeof send; mock: typeof fake }.">
// @ts-expect-error Type 'string' is not assignable to type 'object'
type NotAFunction = Mates<{ real: Send; mock: string }>;

// Each member of a union needs its twin on the other side.
type OtherMember = Same<((a: 1) => 1) | ((a: 2) => 1), ((a: 1) => 1) | ((a: 3) => 1)>;
//=> Mismatch<"the members of the union differ", [expected: ((a: 1) => 1) | ((a: 2) => 1), actual: ((a: 1) => 1) | ((a: 3) => 1)]>

// Without types, a rest that is a union is compared by the lengths of its members.
type SameLengths = Same<(...args: [1] | [1, 2]) => 1, (...args: [3] | [3, 4]) => 1, { ignoreTypes: true }>;
//=> true

// An entry of `Mates` may be of another kind, have a method more, or have one that is optional.
type Pinging = { ping(): 1 };
type OtherKind = Mates<{ a: () => 1; b: () => 1; c: Pinging }>;
//=> Mismatch<"c, only one is a function", [expected: () => 1, actual: Pinging]>
type OneMore = Mates<{ a: Pinging; b: Pinging; c: Pinging & { close(): 1 } }>;
//=> Mismatch<"c, close is extra", [actual: () => 1]>
type MayLack = Mates<{ a: Pinging; b: Pinging; c: { ping?(): 1 } }>;
//=> Mismatch<"c, ping differs", [expected: () => 1, actual: (() => 1) | undefined]>

// Identical generic functions are the same, also among the members of a union.
type SameUnion = Same<(<T>(value: T) => T) | ((id: 1) => 1), ((id: 1) => 1) | (<U>(other: U) => U)>;
//=> true
type SameBesideProperty = Same<<T>(value: T) => T, { <T>(value: T): T; cache: 1 }>;
//=> true
type OtherTypeParameters = Same<<T>(value: T) => T, (value: unknown) => unknown>;
//=> Mismatch<"type parameters or guards differ", [expected: <T>(value: T) => T, actual: (value: unknown) => unknown]>
type WithoutResults = Same<<T>(value: T) => T, (value: unknown) => unknown, { ignoreReturn: true }>;
//=> Mismatch<"type parameters differ", [expected: <T>(value: T) => T, actual: (value: unknown) => unknown]>

// `Same` names a `this` on one side only, also where it ignores the types.
type OneThis = Same<(this: Date) => 1, () => 1, { ignoreTypes: true }>;
//=> Mismatch<"this differs", [expected: Date, actual: unknown]>
type OtherThis = Same<(this: Date) => 1, (this: RegExp) => 1, { ignoreTypes: true }>;
//=> true

// A rest that is a union of tuples is compared as a whole.
type UnionRest = Same<(...args: [1] | [2, 2]) => 1, (...args: [1] | [2, 3]) => 1>;
//=> Mismatch<"the parameter list differs", [expected: [1] | [2, 2], actual: [1] | [2, 3]]>
