import type { Concat } from "./concat.js";
import type { Count } from "./count.js";
import type { HasSignaturesOf, IsGenericOrGuard } from "./generics.js";
import type { Identical, Not, Some } from "./identical.js";
import type { ArgsBefore, Gaps } from "./read.js";
import type { Signature } from "./signature.js";

// Assumption: inference reads the type of an `asserts` predicate, although assignability overlooks it.
//
//   Asserted<(value: unknown) => asserts value is Date> is Date        Asserted<(value: unknown) => void> is unknown

/** `T` in a last overload that `asserts value is T` of its first parameter; otherwise `unknown`. */
export type Asserted<F> = F extends object | ((value: any) => asserts value is infer Type) ? Type : unknown;

/** Whether some overload of `F` asserts one of its first three arguments. Assignability ignores a `void` result. */
export type IsAssertion<F> = F extends object ? Some<AssertsSomewhere<F, Gaps<Count<F>>>> : false;

// Without the `infer`, generic code would follow `Gaps` without end in search of a constraint.
type AssertsSomewhere<F, Each> = Each extends (infer Gap extends object)[] ? AssertsBefore<F, Gap> : never;

/**
 * Whether the overload that has as many after it as `Gap` holds is an assertion. `Type` is inferred from the assertion
 * and also from `spare`, so it is exactly `0` only if there is no assertion. Without `spare`, no assertion and `asserts
 * value is T` would both give `unknown`.
 */
type AssertsBefore<F, Gap extends object> = Gap extends unknown
  ? F & { spare: 0 } extends NoInfer<infer _> | Assertions<infer Type, Gap> | { spare: infer Type }
    ? Identical<Type, 0> extends true
      ? AssertsTruth<F, ArgsBefore<F, Gap>>
      : true
    : never
  : never;

type Assertions<Type, Gap extends object> =
  | Concat<(first: any) => asserts first is Type, Gap>
  | Concat<(first: any, second: any) => asserts second is Type, Gap>
  | Concat<(first: any, second: any, third: any) => asserts third is Type, Gap>;

/** A bare `asserts value` has no type to infer, so it is written again: an intersection drops the repeat. */
type AssertsTruth<F, Args> = Args extends readonly [infer Value, ...infer Rest]
  ? HasSignaturesOf<F, (value: Value, ...rest: Rest) => asserts value>
  : false;

/** Whether some overload of `F` narrows its first parameter. */
export type IsGuard<F> = F extends (value: any, ...rest: any[]) => value is any ? true : IsAssertion<F>;

/** Whether the overload of `F` that was read as `Each` has type parameters. A generic guard counts as a guard. */
export type IsGeneric<F, Each extends Signature> =
  IsGenericOrGuard<F, Each> extends true
    ? [Each["returns"]] extends [boolean | void]
      ? Not<IsGuard<F>>
      : true
    : false;
