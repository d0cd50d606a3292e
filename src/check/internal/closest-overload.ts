import type { Signature } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { IsLiteral } from "../../parts/literals.js";
import type { Related } from "../../parts/overlap.js";
import type { AfterFirst, FirstType, StartsFixed, Tail } from "../../parts/tuple.js";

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
