import type { Identical } from "../core/identical.js";
import type { Differs } from "./fault.js";

/** A `void` base takes any result. `Types` is as in `Rules`. */
export type ResultFault<Wanted, Offered, Types> =
  Identical<Wanted, void> extends true
    ? never
    : [Offered] extends [Wanted]
      ? never
      : [Types, Wanted] extends ["trusted", unknown] | ["loose", Offered]
        ? never
        : Differs<"the result does not fit", Wanted, Offered>;
