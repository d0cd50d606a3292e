import type { IsGenericOrGuard } from "../../core/generics.js";
import type { Extends, IsNever } from "../../core/identical.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { IsLiteral } from "../../parts/literals.js";
import type { IsCoveredBy, IsShorter, Related } from "../../parts/overlap.js";
import type { AfterFirst, FirstType, StartsFixed, Tail } from "../../parts/tuple.js";
import type { IsTakenEarlier, RankedByLiterals } from "../../rebuild/overload-order.js";
import type { WithRoomFor } from "../../rebuild/shape-fit.js";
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

/**
 * The overload in `List` that comes closest to serving `Wanted`, and so was most likely meant to. Of equals it is `Likely`,
 * the one in the same position, or else the first.
 */
export type Closest<Wanted extends Signature, List, Likely extends Signature> = List extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? Closest<Wanted, Rest, [Likely] extends [never] ? Head : Better<Wanted, Likely, Head>>
  : Likely;

type Better<Wanted extends Signature, Best extends Signature, Other extends Signature> =
  Score<Wanted, Other> extends [...Score<Wanted, Best>, 0, ...0[]] ? Other : Best;

/** A tuple with an element for each point: up to three for a parameter, and one each for the length and the result. */
type Score<Wanted extends Signature, Offered extends Signature> = [
  ...Points<AnyOne<Wanted["args"]>, AnyOne<Offered["args"]>>,
  ...(Wanted["args"]["length"] extends Offered["args"]["length"] ? [0] : []),
  ...([Offered["returns"]] extends [Wanted["returns"]] ? [0] : []),
];

// A parameter that shares no value with the one wanted ends the count: what follows fits by chance.
type Points<Passed, Taken, Found extends 0[] = []> =
  StartsFixed<Passed> extends false
    ? Found
    : Taken extends readonly []
      ? Found
      : [FirstType<Passed>] extends [FirstType<Taken>]
        ? Points<Tail<Passed>, AfterFirst<Taken>, [...Found, 0, 0, 0]>
        : [Related<NonNullable<FirstType<Passed>>, NonNullable<FirstType<Taken>>>] extends [never]
          ? Found
          : Points<Tail<Passed>, AfterFirst<Taken>, [...Found, ...Nearly<FirstType<Passed>, FirstType<Taken>>]>;

/** One literal in place of a whole type is a special case, not a slip. */
type Nearly<Passed, Taken> = [IsLiteral<Taken>, IsLiteral<Passed>] extends [true, false] ? [] : [0, 0];
