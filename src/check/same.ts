import type { HaveIdenticalCalls, ReadsWhole } from "../core/generics.js";
import type { IsNever, IsUnion } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, Signature } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Build } from "../signature/build.js";
import type { Adds, AtOverload, Differs, Lacks, Or, Ordinal } from "./fault.js";
import type { Depth, SignatureFault } from "./same-signature.js";
import type { AreTwins } from "./twins.js";
import type { Unreadable } from "./unreadable.js";
import type { Failed } from "./verdict.js";

export type SameOptions = { ignoreReturn?: boolean; ignoreTypes?: boolean };

/**
 * `true` if the two have identical call signatures; else a `Mismatch`, with `Expected` as the reference.
 *
 * It sees overload order, `this`, arity, optionality, `any`, type parameters and guards; no type can see parameter
 * names. `ignoreReturn` leaves out results and guards. `ignoreTypes` compares only the shape of the parameter lists.
 *
 * @example
 * ```ts
 * import type { Same } from "match-args";
 *
 * type Renamed = Same<(to: string) => void, (address: string) => void>;
 * //=> true
 * type Loosened = Same<(to: string) => void, (to: any) => void>;
 * //=> Mismatch<"parameter 1 differs", [expected: string, actual: any]>
 * ```
 */
export type Same<Expected extends AnyFunction, Actual extends AnyFunction, Options extends SameOptions = {}> =
  Differences<Expected, Actual, Options> extends (infer Found extends Failed) | [Expected, Actual, Options]
    ? Or<Found, true>
    : Failed;

type DepthOf<Options> = Options extends { ignoreTypes: true }
  ? "shape"
  : Options extends { ignoreReturn: true }
    ? "parameters"
    : "all";

/** The faults behind `Same`. */
export type Differences<Expected, Actual, Options> = Or<
  Unreadable<Expected, Actual>,
  true extends IsUnion<Expected> | IsUnion<Actual>
    ? UnionFault<Expected, Actual, DepthOf<Options>>
    : FunctionFault<AnyAsFunction<Expected>, AnyAsFunction<Actual>, DepthOf<Options>>
>;

type UnionFault<Expected, Actual, How extends Depth> = false extends
  | EachHasTwin<Expected, Actual, How>
  | EachHasTwin<Actual, Expected, How>
  ? Differs<"the members of the union differ", Expected, Actual>
  : never;

type EachHasTwin<These, Those, How extends Depth> = These extends unknown
  ? true extends IsTwinOf<These, Those, How>
    ? true
    : false
  : never;

type IsTwinOf<This, Those, How extends Depth> = Those extends unknown
  ? IsNever<FunctionFault<This, Those, How>>
  : never;

type FunctionFault<Expected, Actual, How extends Depth> =
  AreTwins<Expected, Actual> extends true
    ? never
    : Or<
        OverloadFault<Read<Expected>, Read<Actual>, [Expected, Actual], How, []>,
        How extends "all" ? IdentityFault<Expected, Actual> : never
      >;

type OverloadFault<These, Those, Fns extends [unknown, unknown], How extends Depth, Before extends unknown[]> = [
  These,
  Those,
] extends [
  readonly [infer This extends Signature, ...infer TheseRest],
  readonly [infer That extends Signature, ...infer ThoseRest],
]
  ? IsNever<SignatureFault<This, That, Fns, How>> extends true
    ? OverloadFault<TheseRest, ThoseRest, Fns, How, [...Before, unknown]>
    : AtOverload<Read<Fns[0]>, Before, SignatureFault<This, That, Fns, How>>
  : CountFault<These, Those, `overload ${Ordinal<Before>}`>;

type CountFault<These, Those, Place extends string> = These extends readonly [infer Missing, ...unknown[]]
  ? Lacks<`${Place} is missing`, Build<[Missing]>>
  : Those extends readonly [infer Extra, ...unknown[]]
    ? Adds<`${Place} is extra`, Build<[Extra]>>
    : never;

/** What reading cannot see. Needed only where it lost something. */
type IdentityFault<Expected, Actual> =
  ReadsWhole<Expected | Actual> extends true
    ? never
    : true extends HaveIdenticalCalls<Expected, Actual>
      ? never
      : Differs<"type parameters or guards differ", Expected, Actual>;
