import type { OtherConcat } from "./concat.js";
import type { Count } from "./count.js";
import type { IdenticalNow, Not } from "./identical.js";

// Assumption: a union of functions has, as a base, exactly the signatures that a call to the union may use.
//
//   AsCalled<((level: 1 | 2) => "a") | ((level: 2 | 3) => "b")> has the signature (level: 2) => "a" | "b"

/** A union of functions as one type. It has no call signature if the union cannot be called. */
export type AsCalled<Union> = [Union] extends [object] ? OtherConcat<{}, NoInfer<Union>> : never;

/** Some member of a union: inference reads the last overload of an intersection. Which one is up to the compiler. */
export type AnyOne<Union> = AsResults<Union> extends () => infer Member ? Member : never;

/** How many members a union of literals has; `number` if there are more than `Limit`. */
export type SizeOf<Union> = [Union] extends [never] ? 0 : Count<AsResults<Union>>;

/** A function with an overload for each member. As in count.ts, `NoInfer` spares the comparison. */
type AsResults<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends
  | NoInfer<infer _>
  | ((each: infer All) => void)
  ? All
  : never;

/**
 * Whether `F` is an intersection: identity tells one from the object type with the same members.
 * `IsIntersection<(() => 1) & (() => 2)>` is true, and `IsIntersection<{ (): 1; (): 2 }>` false.
 */
export type IsIntersection<F> = Not<IdenticalNow<F, F, AsCalled<F>>>;
