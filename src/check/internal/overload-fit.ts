import type { AsOverloaded, IsGenericOrGuard, ReturnsTypeParameter } from "../../core/generics.js";
import type { Extends, Identical, Not, OrElse, Some } from "../../core/identical.js";
import type { ArgList, Signature } from "../../core/signature.js";
import type { Build } from "../../rebuild/build.js";
import type { Differs } from "../mismatch.js";
import type { Attempt, UnlessOnePasses } from "./fault.js";
import type { ParameterFault } from "./parameter-fit.js";
import type { PlainlyFits } from "./plain-function-fit.js";
import type { Context, Rules, Side, Terms, TermsOf } from "./terms.js";

/** Why the candidate's overload `Offered` cannot serve the base's overload `Wanted`. */
export type ServeFault<Wanted extends Signature, Offered extends Signature, With extends Context> =
  IsGenericOrGuard<With["candidate"]["fn"], Offered> extends true
    ? OrElse<
        ErasedFault<Wanted, Offered, With, TypeStrictness<Wanted, With>>,
        LosesGenericResult<Wanted, Offered, With>
      >
    : OrElse<ErasedFault<Wanted, Offered, With, "strict">, NotGeneric<Wanted, Offered, With>>;

/**
 * How strictly to compare the erased types of a generic candidate: see `Rules`. The compiler can fit its type
 * parameters to the call, which reading cannot. Its yes is trusted for one signature, and only in part among overloads,
 * where it takes them for `any`.
 */
type TypeStrictness<Wanted extends Signature, With extends Context> =
  With["candidate"]["fn"] extends Build<[Wanted]>
    ? With["candidate"]["list"] extends readonly [unknown]
      ? "trusted"
      : "loose"
    : "strict";

type ErasedFault<
  Wanted extends Signature,
  Offered extends Signature,
  With extends Context,
  Types extends Rules["types"],
> = OrElse<
  EveryCall<Wanted["args"], Offered["args"], Rules<With["terms"], Types>>,
  OrElse<
    ThisFault<Wanted["this"], Offered["this"], With["terms"]["self"]>,
    ResultFault<Wanted["returns"], Offered["returns"], Types, With["terms"]>
  >
>;

// A rest parameter may be a union of tuples: each of the base's needs one of the candidate's.
type EveryCall<Passed, Taken, How extends Rules> = [Taken] extends [never]
  ? [Passed] extends [never]
    ? never
    : Differs<"the parameters take no call", Passed, Taken>
  : Passed extends ArgList
    ? UnlessOnePasses<
        Taken extends unknown
          ? Attempt<PlainlyFits<Passed, Taken> extends true ? never : ParameterFault<Passed, Taken, How>>
          : never
      >
    : never;

type ThisFault<Given, Needed, Self> = void extends Needed
  ? never
  : [Given & Self] extends [Needed]
    ? never
    : Differs<"this is too narrow", Given, Needed>;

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

export type NotGeneric<Wanted extends Signature, Offered extends Signature, With extends Context> =
  IsGenericOrGuard<With["base"]["fn"], Wanted> extends false
    ? never
    : NeedsTypeParameters<Wanted, With["base"]> extends true
      ? Differs<"type parameters or a guard are missing", Shown<With["base"], Wanted>, Build<[Offered]>>
      : never;

type Shown<Of extends Side, Each extends Signature> = Of["list"] extends readonly [unknown] ? Of["fn"] : Build<[Each]>;

/**
 * A type parameter that no result depends on needs no counterpart. For one signature the compiler knows. For an
 * overload, the result is taken to depend on it unless it is a plain primitive or that of a plain sibling.
 */
type NeedsTypeParameters<Wanted extends Signature, Base extends Side> = Base["list"] extends readonly [unknown]
  ? Not<Extends<Build<[Wanted]> & Pick<Base["fn"], keyof Base["fn"]>, Base["fn"]>>
  : Some<ReturnsTypeParameter<Base["fn"], Wanted> | Not<IsFixedResult<Wanted["returns"], Base>>>;

type IsFixedResult<Result, Base extends Side> = [Awaited<Result>] extends [string | number | boolean | bigint | void]
  ? true
  : Some<PlainWithResult<Base["list"][number], Result, Base>>;

type PlainWithResult<Each, Result, Base extends Side> = Each extends Signature
  ? Identical<Each["returns"], Result> extends true
    ? Not<IsGenericOrGuard<Base["fn"], Each>>
    : false
  : never;

/** Among overloads the compiler lets any result stand for a `T`, and a `T` for any result. */
type LosesGenericResult<Wanted extends Signature, Offered extends Signature, With extends Context> =
  Extends<With["base" | "candidate"]["list"], readonly [unknown]> extends true
    ? never
    : GivesBack<With["base"], Wanted> extends GivesBack<With["candidate"], Offered>
      ? never
      : GivesBack<With["base"], Wanted> extends true
        ? Differs<
            "the result must be the type parameter",
            Shown<With["base"], Wanted>,
            Shown<With["candidate"], Offered>
          >
        : EchoFault<Wanted, Offered["args"], Offered["returns"]>;

/**
 * For a candidate that returns its `T`, which reads as `Result`. If some of its parameters, `Taken`, read so too, one of the
 * arguments that the base passes for them must fit the base's result. Any other `T` is the caller's to choose.
 */
type EchoFault<Wanted extends Signature, Taken extends ArgList, Result> = UnlessOnePasses<
  {
    [K in keyof Taken]-?: Identical<Taken[K], Result> extends true
      ? K extends keyof Wanted["args"]
        ? Attempt<ResultFault<Wanted["returns"], Wanted["args"][K], "strict">>
        : never
      : never;
  }[number]
>;

type GivesBack<Of extends Side, Each extends Signature> =
  IsGenericOrGuard<Of["fn"], Each> extends true ? ReturnsTypeParameter<AsOverloaded<Of["fn"]>, Each> : false;
