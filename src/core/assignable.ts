import type { PrecededBy } from "./concat.js";
import type { Opaque } from "./generics.js";

// Assumption: an `infer` holds its candidate to its constraint by plain assignability. A conditional type first replaces
// the type parameters inside both sides, and from 5.5 on that includes those that a call carried over to a function.
//
//   const get = bind(<K extends "zoom">(id: 1, key: K) => 1)
//   typeof get extends (key: "size") => 1    is true, and other such tests stay unresolved
//   IsAssignable<typeof get, (key: "size") => 1> is false

/**
 * Whether the function `F` is assignable to `Target`, which mentions `Parts`. While one of those is a type parameter, a yes
 * holds for whatever it may be, and a no waits for it.
 */
export type IsAssignable<F, Target, Parts = never> =
  MeetsConstraint<F, Target> extends true ? true : Parts | 0 extends unknown ? MeetsConstraint<F, Target> : boolean;

// `Candidate` is `F` if `F` is assignable to `Target`. If not, it falls back to its constraint, which has `Opaque` in it.
// The test in brackets is always true: it only makes the compiler wait while `F` or `Target` is a type parameter.
type MeetsConstraint<F, Target> = (F | Target | 0 extends unknown ? [F] : never) extends
  | NoInfer<infer _>
  | [infer Candidate extends Target | Opaque]
  ? Opaque extends Candidate
    ? false
    : true
  : never;

/** Whether the compiler takes the call signatures of `Candidate` for those of `Base`, whose properties it may borrow. */
export type CallsAreAssignable<Candidate, Base> = IsAssignable<PrecededBy<Pick<Base, keyof Base>, Candidate>, Base>;

/**
 * Whether `Answer` is `true` by the time that `Anchor` is known. An answer that then still waits for a type parameter counts as
 * `false`, for good, so it must have a branch that is `false`. A conditional type cannot do this: it would wait too, wherever `any` for that type parameter gives `true`.
 */
export type HoldsNow<Anchor, Answer> = MeetsConstraint<Anchor | 0 extends unknown ? () => Answer : never, () => true>;

/** `true`, once `Type` neither is nor has a member that waits for a type parameter. */
export type IsKnown<Type> = Type | 0 extends unknown ? true : false;
