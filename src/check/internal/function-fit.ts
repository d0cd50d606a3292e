import type { CallsAreAssignable } from "../../core/assignable.js";
import type { WithoutDriverParts } from "../../core/both-types.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Asserted, IsAssertion } from "../../core/guard.js";
import type { Every, Extends, IsNever, OrElse, Some } from "../../core/identical.js";
import type { AnyConstructor, AnyFunction } from "../../core/signature.js";
import type { AnyAsFunction, Callable } from "../../parts/members.js";
import type { Returns } from "../../signature/returns.js";
import type { Differs } from "../mismatch.js";
import type { Attempt, UnlessOnePasses, Unreadable } from "./fault.js";
import type { AreTwins } from "./identical-functions.js";
import type { FirstUnserved } from "./overload-pairing.js";
import type { PlainlyServes } from "./plain-function-fit.js";
import type { ReturnsOwner } from "./result-fit.js";
import type { Context, SideOf, Terms } from "./terms.js";

/** The faults that keep the function `Candidate` from serving `Base`. */
export type Incompatibilities<Base, Candidate, How extends Terms> =
  PlainlyServes<Base, Candidate> extends true
    ? never
    : AreTwins<Base, Candidate> extends true
      ? never
      : Examined<Base, WithoutDriverParts<Candidate>, How>;

type Examined<Base, Candidate, How extends Terms> =
  IsNever<Unreadable<Base, Candidate>> extends true
    ? EachPair<AnyAsFunction<Base>, AnyAsFunction<Candidate>, How>
    : Unreadable<Base, Candidate>;

// A call to a union must suit all its members, so each member of the candidate needs to serve only one of the base.
type EachPair<Base, Candidate, How extends Terms> = Candidate extends object
  ? UnlessOnePasses<Base extends AnyFunction ? Attempt<PairFault<Base, Candidate, How>> : never>
  : never;

type PairFault<Base extends AnyFunction, Candidate extends object, How extends Terms> = OrElse<
  FirstUnserved<Context<SideOf<Base>, SideOf<Candidate>, How>>,
  ReadsWhole<Base> extends true
    ? never
    : IsChainable<Base, Candidate, How> extends true
      ? never
      : CompilerFault<Base, Candidate>
>;

/** Whether both return their own object, which fits exactly if all its other members do. */
export type IsChainable<Base, Candidate, How extends Terms> = [Base, Candidate] extends [AnyFunction, AnyFunction]
  ? Some<ReturnsOwner<Returns<Callable<Base>>, Returns<Callable<Candidate>>, How>>
  : false;

/** Only the compiler can relate type parameters and guards. */
type CompilerFault<Base, Candidate extends object> = Base extends AnyConstructor
  ? never
  : [CallsAreAssignable<Candidate, Base>, KeepsAssertion<Base, Candidate>] extends [true, true]
    ? never
    : Differs<"type parameters or guards do not fit", Base, Candidate>;

type KeepsAssertion<Base, Candidate> =
  IsAssertion<Base> extends false ? true : Every<IsAssertion<Candidate> | Extends<Asserted<Candidate>, Asserted<Base>>>;
