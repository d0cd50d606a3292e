import type { Assemble } from "./assemble.js";
import type { Concat, OtherConcat } from "./concat.js";
import type { Tick } from "./generated/ruler.js";
import type { JoinedWith } from "./joined-overloads.js";
import type { ListOf } from "./read.js";
import type { Signature, SignatureList } from "./signature.js";
import type { AsCalled } from "./unions.js";

// Assumption: a union of two overloaded functions has, as a base, the signatures that are in both. A generic one must be
// identical in both. One without type parameters needs only a match for its parameters and its `this`, and is left out if
// an earlier one has the same parameters.
//
//   type Send = { <T>(job: T): Promise<T>; <T>(job: T, done: () => void): void; (): 0 };
//   GenericOverloads<Send>                                        has the first two
//   OverloadsReturning<GenericOverloads<Send>, Promise<never>>    has the first
//
// The overloads stay as they were declared. An overload that is not generic and declares a `this` stays too, and one with
// a generic rest parameter is lost to `OverloadsReturning`, so read what these give before you use it.

/** The overloads of `F` that have type parameters. Without the conditional, a test of this would be settled at once. */
export type GenericOverloads<F> = F extends object ? OnlyGeneric<F> : never;

// The other overloads are replaced by copies, whose `this` differs on the two sides.
interface OnlyGeneric<out F> extends Concat<{}, NoInfer<WithCopies<F, Tick<1>> | WithCopies<F, Tick<2>>>> {}

/** A copy of each overload, with `This` as its `this`, and then the generic overloads of `F`. */
type WithCopies<F, This, List extends SignatureList = ListOf<F>> = F extends object
  ? Assemble<{ [K in keyof List]: Signature<This, List[K]["args"], void> }> extends infer Copies extends object
    ? AsCalled<Concat<Copies, NoInfer<F>> | OtherConcat<Copies, NoInfer<F>>>
    : never
  : never;

/** The overloads of `F`, all generic, whose result is a supertype of `Sample`: adding that to it leaves them identical. */
export type OverloadsReturning<F, Sample> = OverloadsUnchangedBy<F, () => Sample>;

export type OverloadsUnchangedBy<F, Addition extends object> = F extends object ? OnlyUnchanged<F, Addition> : never;

interface OnlyUnchanged<out F extends object, out Addition extends object>
  extends Concat<{}, NoInfer<F | JoinedWith<F, Addition>>> {}
