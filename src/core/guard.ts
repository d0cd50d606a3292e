import type { Identical } from "./identical.js";
import type { ArgList } from "./signature.js";

// Assumption: inference reads the type of an `asserts` predicate, although assignability overlooks it.
//
//   Asserted<(value: unknown) => asserts value is Date> is Date        Asserted<(value: unknown) => void> is unknown

/** `T` in a last overload that `asserts value is T` of its first parameter; otherwise `unknown`. */
export type Asserted<F> = F extends object | ((value: any) => asserts value is infer Type) ? Type : unknown;

/** Assignability overlooks `asserts`, because it ignores the result of a function that returns `void`. */
export type IsAssertion<F> = unknown extends Asserted<F> ? AssertsTruth<F> : true;

type AssertsTruth<F> = F extends object | ((value: infer Value, ...rest: infer Rest extends ArgList) => unknown)
  ? Identical<F, (value: Value, ...rest: Rest) => asserts value>
  : false;

/** Whether some overload of `F` narrows its first parameter. */
export type IsGuard<F> = F extends (value: any, ...rest: any[]) => value is any ? true : IsAssertion<F>;
