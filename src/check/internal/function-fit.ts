import type { CallsAreAssignable } from "../../core/assignable.js";
import type { WithoutDriverParts } from "../../core/both-types.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Asserted, IsAssertion } from "../../core/guard.js";
import type { Every, Extends, IsNever, OrElse, Some } from "../../core/identical.js";
import type { ReadConstructors } from "../../core/read-constructors.js";
import type { AnyConstructor, AnyFunction } from "../../core/signature.js";
import type { AnyAsFunction, Callable } from "../../parts/members.js";
import type { Build } from "../../rebuild/build.js";
import type { EditEach, SetResult } from "../../rebuild/edit.js";
import type { OpenCallbacks } from "../../rebuild/erasure.js";
import type { Returns } from "../../signature/returns.js";
import type { Differs } from "../mismatch.js";
import type { Attempt, UnlessOnePasses, Unreadable } from "./fault.js";
import type { AreTwins } from "./identical-functions.js";
import type { ReturnsOwner } from "./overload-fit.js";
import type { FirstUnserved } from "./overload-pairing.js";
import type { PlainlyServes } from "./plain-function-fit.js";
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

/** The construct signatures of a class, as a function. */
export type Constructors<Class> = Build<ReadConstructors<Class>>;

/**
 * Why the constructor of `Offered` does not serve that of `Wanted`. Reading a generic class erases its type parameters,
 * which can make its instances and callbacks seem not to fit. So if the compiler accepts the class, those two are not
 * compared again.
 */
export type ConstructorFault<Wanted, Offered, How extends Terms> =
  CallsAreAssignable<Offered, Wanted> extends true
    ? Incompatibilities<
        Build<EditEach<ReadConstructors<Wanted>, SetResult<void>>>,
        Build<EditEach<ReadConstructors<Offered>, OpeningCallbacks>>,
        How
      >
    : Incompatibilities<Constructors<Wanted>, Constructors<Offered>, How>;

interface OpeningCallbacks extends SetResult<unknown> {
  newArgs: OpenCallbacks<this["args"]>;
}
