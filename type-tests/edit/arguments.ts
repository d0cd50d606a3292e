import type { AppendArgs, InsertArgs, PrependArgs, RemoveArg, SetArg } from "match-args";

interface Open {
  (fd: number): "fd";
  (path: string, flags?: "r"): "path";
}
type Full = (a: 1, b?: 2, ...more: 3[]) => void;
type Middle = (...args: [key: 1, ...ids: 2[], done: 3]) => void;
type Leading = (...args: [...ids: 2[], count: 3, done: 4]) => void;
type Frozen = (a: 1, ...ids: readonly 2[]) => void;

type Prepended = PrependArgs<Open, [trace: symbol]>;
//=> { (trace: symbol, fd: number): "fd"; (trace: symbol, path: string, flags?: "r" | undefined): "path"; }
type PrependedToRests = [PrependArgs<Full, [x: 0]>, PrependArgs<Middle, readonly [x: 0]>];
//=> [(x: 0, a: 1, b?: 2 | undefined, ...more: 3[]) => void, (...args: [x: 0, key: 1, ...ids: 2[], done: 3]) => void]
type PrependedOptional = PrependArgs<(a: 1) => void, [x?: 0 | undefined]>;
//=> { (a: 1): void; (x: 0 | undefined, a: 1): void; }
type PrependedNothing = PrependArgs<<T>(a: T) => T, []>;
//=> <T>(a: T) => T

type Appended = AppendArgs<(this: Date, a: 1) => void, [x: 0, y?: 9 | undefined]>;
//=> (this: Date, a: 1, x: 0, y?: 9 | undefined) => void
type AfterOptionals = AppendArgs<(a?: 1, b?: 2) => void, [x: 0]>;
//=> { (x: 0): void; (a: 1 | undefined, x: 0): void; (a: 1 | undefined, b: 2 | undefined, x: 0): void; }
type AfterRest = AppendArgs<Frozen, [x: 0]>;
//=> (...args: [a: 1, ...ids: 2[], x: 0]) => void
type AfterRestOfItsType = AppendArgs<(...args: [...ids: 2[], y: 2]) => void, [z: 2]>;
//=> (...args: [...ids: 2[], y: 2, z: 2]) => void
type AfterOptionalAndRest = AppendArgs<Full, [x: 0]>;
//=> { (a: 1, x: 0): void; (...args: [a: 1, b: 2 | undefined, ...more: 3[], x: 0]): void; }
type OptionalAfterRest = AppendArgs<Frozen, [x?: 0 | undefined]>;
//=> { (...args: [a: 1, ...ids: 2[], x: 0 | undefined]): void; (a: 1, ...ids: 2[]): void; }
type RestAfterOptional = AppendArgs<(a?: 1) => void, [x?: 0 | undefined, ...ys: 9[]]>;
//=> (a?: 1 | undefined, x?: 0 | undefined, ...ys: 9[]) => void
type TwoRests = AppendArgs<Full, 9[]>;
//=> MatchArgsError<"A function can have one rest parameter only. Remove one of them first.">
type ToUnionRest = AppendArgs<(...args: [a: 1] | [b: 2, c: 3]) => void, [x: 0]>;
//=> (...args: [a: 1, x: 0] | [b: 2, c: 3, x: 0]) => void

declare const get: AppendArgs<(url: string, init?: object) => void, [done: (status: number) => void]>;
get("a", (status) => status.toFixed());
get("a", {}, (status) => status.toFixed());
get("a", undefined, () => {});
// @ts-expect-error Expected 2-3 arguments, but got 1
get("a");

type Inserted = [InsertArgs<Full, 0, [x: 0]>, InsertArgs<Full, 1, [x: 0]>];
//=> [(x: 0, a: 1, b?: 2 | undefined, ...more: 3[]) => void, (a: 1, x: 0, b?: 2 | undefined, ...more: 3[]) => void]
type BeforeRest = InsertArgs<Full, -1, [x: 0]>;
//=> { (a: 1, x: 0, ...more: 3[]): void; (a: 1, b: 2 | undefined, x: 0, ...more: 3[]): void; }
type AroundMiddle = [InsertArgs<Middle, 1, [x: 0]>, InsertArgs<Middle, -1, [x: 0]>];
//=> [(...args: [key: 1, x: 0, ...ids: 2[], done: 3]) => void, (...args: [key: 1, ...ids: 2[], x: 0, done: 3]) => void]
type AtTheEnd = InsertArgs<(a: 1) => void, 1, [x: 0]>;
//=> (a: 1, x: 0) => void

type Removed = [RemoveArg<Full, 0>, RemoveArg<Full, 1>, RemoveArg<Full, -1>];
//=> [(b?: 2 | undefined, ...more: 3[]) => void, (a: 1, ...more: 3[]) => void, (a: 1, b?: 2 | undefined) => void]
type RemovedAroundMiddle = [RemoveArg<Middle, 0>, RemoveArg<Middle, 1>, RemoveArg<Middle, -1>];
//=> [(...args: [...ids: 2[], done: 3]) => void, (key: 1, done: 3) => void, (key: 1, ...ids: 2[]) => void]
type RemovedAfterLeading = RemoveArg<Leading, -2>;
//=> (...args: [...ids: 2[], done: 4]) => void

type Retyped = [SetArg<Full, 0, 9>, SetArg<Full, 2, 9>];
//=> [(a: 9, b?: 2 | undefined, ...more: 3[]) => void, (a: 1, b?: 2 | undefined, ...more: 9[]) => void]
type StaysOptional = SetArg<(a: 1, b?: 2) => void, 1, 9 | undefined>;
//=> (a: 1, b?: 9 | undefined) => void
type RetypedMiddle = [SetArg<Middle, 1, 9>, SetArg<Middle, -1, 9>];
//=> [(...args: [key: 1, ...ids: 9[], done: 3]) => void, (...args: [key: 1, ...ids: 2[], done: 9]) => void]
type RetypedToSame = SetArg<<T>(a: T, b: 2) => T, 1, 2>;
//=> <T>(a: T, b: 2) => T

// An index is counted in each overload; one that is too short stays as it is.
type SecondOfEach = RemoveArg<Open, 1>;
//=> { (fd: number): "fd"; (path: string): "path"; }
type LastOfEach = RemoveArg<Open, -1>;
//=> { (): "fd"; (path: string): "path"; }
type ThirdOfEach = InsertArgs<Open, 2, [x?: 0 | undefined]>;
//=> { (fd: number): "fd"; (path: string, flags?: "r" | undefined, x?: 0 | undefined): "path"; }

type TooFar = RemoveArg<Open, 2>;
//=> MatchArgsError<"No overload has a parameter at index 2. Count from 0, or from -1 at the end.">
type TooFarBack = SetArg<Open, -3, 0>;
//=> MatchArgsError<"No overload has a parameter at index -3. Count from 0, or from -1 at the end.">
type PastTheEnd = InsertArgs<Open, 3, [x: 0]>;
//=> MatchArgsError<"No overload has a parameter at index 3. Count from 0, or from -1 at the end.">
type Fraction = RemoveArg<Open, 0.5>;
//=> MatchArgsError<"No overload has a parameter at index 0.5. Count from 0, or from -1 at the end.">
type NotOne = RemoveArg<Open, number> | RemoveArg<Open, 0 | 1> | RemoveArg<Open, never>;
//=> MatchArgsError<"The index must be one literal number, such as 0 or -1.">
// @ts-expect-error MatchArgsError<"No overload has a parameter at index 2
type Chained = AppendArgs<RemoveArg<Open, 2>, [x: 0]>;

// A rest in front of an optional parameter cannot simply be spread.
type RestInFront = PrependArgs<(id?: 1) => void, [...flags: 2[]]>;
//=> { (...args: [...2[], id: 1 | undefined]): void; (...args: 2[]): void; }
