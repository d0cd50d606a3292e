import type { Extends, Identical } from "../../core/identical.js";
import type { Differs } from "../mismatch.js";
import type { Terms, TermsOf } from "./terms.js";

/** A `void` base takes any result. `Types` is as in `Rules`. */
export type ResultFault<Wanted, Offered, Types, How extends Terms = TermsOf<{}>> =
  Identical<Wanted, void> extends true
    ? never
    : [Offered] extends [Wanted]
      ? never
      : [Types, Wanted] extends ["trusted", unknown] | ["loose", Offered]
        ? never
        : true extends ReturnsOwner<Wanted, Offered, How>
          ? never
          : Differs<"the result does not fit", Wanted, Offered>;

/**
 * Whether the base returns its object and the candidate its own, as `this` does. That result fits unless another member
 * is wrong, and then that member is the one to blame.
 */
export type ReturnsOwner<Wanted, Offered, How extends Terms> = [How["contract"]] extends [never]
  ? false
  :
        | Identical<NonNullable<Awaited<Wanted>>, How["contract"]>
        | Identical<NonNullable<Awaited<Offered>>, How["self"]> extends true
    ? Extends<[Exclude<Offered, How["self"] | PromiseLike<unknown>>, IsPromise<Offered>], [Wanted, IsPromise<Wanted>]>
    : false;

type IsPromise<Type> = Extends<Type, PromiseLike<unknown>>;
