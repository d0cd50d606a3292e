import type { IsGenericOrGuard } from "../../core/generics.js";
import type { OrElse } from "../../core/identical.js";
import type { ArgList, Signature } from "../../core/signature.js";
import type { Build } from "../../rebuild/build.js";
import type { Differs } from "../mismatch.js";
import type { Attempt, UnlessOnePasses } from "./fault.js";
import type { ParameterFault } from "./parameter-fit.js";
import type { PlainlyFits } from "./plain-function-fit.js";
import type { ResultFault } from "./result-fit.js";
import type { Context, Rules } from "./terms.js";
import type { LosesGenericResult, NotGeneric } from "./type-parameter-fit.js";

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
