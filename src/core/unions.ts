import type { OtherConcat } from "./concat.js";
import type { IdenticalNow } from "./identical.js";

// Assumption: a union of functions has, as a base, exactly the signatures that a call to the union may use.
//
//   AsCalled<((level: 1 | 2) => "a") | ((level: 2 | 3) => "b")> has the signature (level: 2) => "a" | "b"

/** A union of functions as one type. It has no call signature if the union cannot be called. */
export type AsCalled<Union> = [Union] extends [object] ? OtherConcat<{}, NoInfer<Union>> : never;

/** Some member of a union: inference reads the last overload of an intersection. Which one is up to the compiler. */
export type AnyOne<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (
  each: infer All,
) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never;

/**
 * Whether `F` is an intersection: identity tells one from the object type with the same members.
 * `IsIntersection<(() => 1) & (() => 2)>` is true, and `IsIntersection<{ (): 1; (): 2 }>` false.
 */
export type IsIntersection<F> = IdenticalNow<F, F, AsCalled<F>> extends true ? false : true;
