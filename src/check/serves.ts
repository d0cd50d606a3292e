import type { Signature } from "../core/signature.js";
import type { Build } from "../signature/build.js";
import type { Context, SideIsGenericOrGuard } from "./context.js";
import type { Differs, Or, UnlessOnePasses } from "./fault.js";
import type { LosesGenericResult, NotGeneric } from "./generics.js";
import type { ParameterFault, Rules } from "./parameters.js";
import type { ResultFault } from "./result.js";

/** A cheap test that rules out most of an emitter's overloads: a literal first parameter that does not fit. */
export type MayServe<Wanted extends Signature, Offered extends Signature> = Offered["args"] extends readonly [
  infer First extends string,
  ...unknown[],
]
  ? Wanted["args"][0] extends First
    ? true
    : false
  : true;

/** Why the candidate's overload `Offered` cannot serve the base's overload `Wanted`. */
export type ServeFault<Wanted extends Signature, Offered extends Signature, With extends Context> =
  SideIsGenericOrGuard<With["candidate"], Offered> extends true
    ? Or<ErasedFault<Wanted, Offered, With, TypeStrictness<Wanted, With>>, LosesGenericResult<Wanted, Offered, With>>
    : Or<ErasedFault<Wanted, Offered, With, "strict">, NotGeneric<Wanted, Offered, With>>;

// The compiler can fit a generic candidate to a call, which reading cannot. Among overloads it uses `any` to do so.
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
> = Or<
  EveryCall<Wanted["args"], Offered["args"], { allowUnused: With["allowUnused"]; types: Types }>,
  Or<
    ThisFault<Wanted["this"], Offered["this"], With["self"]>,
    ResultFault<Wanted["returns"], Offered["returns"], Types>
  >
>;

// A rest parameter may be a union of tuples: each of the base's needs one of the candidate's.
type EveryCall<Passed, Taken, How extends Rules> = [Taken] extends [never]
  ? [Passed] extends [never]
    ? never
    : Differs<"the parameters take no call", Passed, Taken>
  : Passed extends unknown
    ? UnlessOnePasses<Attempts<Passed, Taken, How>>
    : never;

type Attempts<Passed, Taken, How extends Rules> = Taken extends unknown ? [ParameterFault<Passed, Taken, How>] : never;

type ThisFault<Given, Needed, Self> = void extends Needed
  ? never
  : [Given & Self] extends [Needed]
    ? never
    : Differs<"this is too narrow", Given, Needed>;
