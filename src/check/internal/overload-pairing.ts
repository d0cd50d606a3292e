import type { IsGenericOrGuard } from "../../core/generics.js";
import type { Extends, IsNever } from "../../core/identical.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { IsCoveredBy, IsShorter } from "../../parts/overlap.js";
import type { IsTakenEarlier, RankedByLiterals } from "../../rebuild/overload-order.js";
import type { WithRoomFor } from "../../rebuild/shapes/fit.js";
import type { Closest } from "./closest-overload.js";
import type { AtOverload } from "./fault.js";
import type { ServeFault } from "./overload-fit.js";
import type { Context } from "./terms.js";

/** The fault of the first overload of the base that the candidate does not serve. */
export type FirstUnserved<
  With extends Context,
  Before extends unknown[] = [],
> = Before["length"] extends With["base"]["list"]["length"]
  ? never
  : IsNever<OverloadUnserved<Before["length"], With>> extends true
    ? FirstUnserved<With, [...Before, unknown]>
    : AtOverload<With["base"]["list"], Before, OverloadUnserved<Before["length"], With>>;

type OverloadUnserved<
  Index extends number,
  With extends Context,
  Wanted extends Signature = With["base"]["list"][Index],
> = With["candidate"]["list"] extends readonly [infer Only extends Signature]
  ? ServeFault<Wanted, Only, With>
  : IsNever<Picked<Index, With>> extends true
    ? ServeFault<Wanted, Closest<Wanted, InReach<Wanted, With>, Counterpart<InReach<Wanted, With>, Index>>, With>
    : ServeFault<Wanted, Picked<Index, With>, With>;

/** The candidate's overloads, in the order in which a call tries them. */
type Offers<With extends Context> = RankedByLiterals<With["candidate"]["list"]>;

type Counterpart<List, Index extends number> = `${Index}` extends keyof List
  ? Extract<List[`${Index}`], Signature>
  : never;

/**
 * The candidate's overload that a call to the base's overload at `Index` ends in; `never` if there is none. Most often
 * it is the one in the same position, and nothing before that one takes the call.
 */
export type Picked<Index extends number, With extends Context, Wanted extends Signature = With["base"]["list"][Index]> =
  IsFirstToServe<Wanted, Offers<With>, Index, With> extends true
    ? Offers<With>[Index]
    : FirstToTake<Wanted, InReach<Wanted, With>, With, IsTakenEarlier<Wanted["args"], With["base"]["list"], Index>>;

type IsFirstToServe<
  Wanted extends Signature,
  List extends SignatureList,
  Index extends number,
  With extends Context,
> = `${Index}` extends keyof List
  ? MayServe<Wanted["args"], List[Index]["args"]> extends false
    ? false
    : true extends IsTakenEarlier<Wanted["args"], List, Index> | IsShorter<List[Index]["args"], Wanted["args"]>
      ? false
      : IsNever<ServeFault<Wanted, List[Index], With>>
  : false;

/**
 * The first overload in `Rest` that serves `Wanted`, or that surely takes its arguments, since a call would then end
 * there although it is not served. `InDoubt` turns the second test off. It is true if an earlier overload of the base
 * may get those calls.
 */
type FirstToTake<Wanted extends Signature, Rest, With extends Context, InDoubt> = Rest extends readonly [
  infer Head extends Signature,
  ...infer Tail,
]
  ? MayServe<Wanted["args"], Head["args"]> extends false
    ? FirstToTake<Wanted, Tail, With, InDoubt>
    : IsNever<ServeFault<Wanted, Head, With>> extends true
      ? Head
      : [InDoubt, SurelyTakes<Wanted, Head, With>] extends [false, true]
        ? Head
        : FirstToTake<Wanted, Tail, With, InDoubt>
  : never;

type SurelyTakes<Wanted extends Signature, Offered extends Signature, With extends Context> =
  IsCoveredBy<Wanted["args"], Offered["args"]> extends true
    ? true extends IsGenericOrGuard<With["base"]["fn"], Wanted> | IsGenericOrGuard<With["candidate"]["fn"], Offered>
      ? false
      : Extends<Wanted["this"] & With["terms"]["self"], Offered["this"]>
    : false;

/** A cheap test that rules out most of an emitter's overloads: a literal first parameter that does not fit. */
type MayServe<Passed extends ArgList, Taken> = [Taken] extends [readonly [infer First extends string, ...unknown[]]]
  ? Extends<Passed[0], First>
  : true;

/** An overload that would leave arguments unread gets the call only if no other has room for them. */
type InReach<Wanted extends Signature, With extends Context> = With["terms"]["allowUnused"] extends false
  ? Offers<With>
  : WithRoomFor<Extract<Offers<With>, SignatureList>, Wanted["args"]>;
