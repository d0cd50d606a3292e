import type { HaveIdenticalCalls, ReadsWhole } from "../core/generics.js";
import type { IsNever, IsUnion, OrElse, Some } from "../core/identical.js";
import type { ListOf } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Ordinal } from "../parts/names.js";
import type { Build } from "../rebuild/build.js";
import type { AtOverload, Failed, Unreadable } from "./internal/fault.js";
import type { AreTwins } from "./internal/identical-functions.js";
import type { Depth, SignatureFault } from "./internal/signature-differences.js";
import type { Adds, Differs, Lacks } from "./mismatch.js";

export type SameOptions = { ignoreReturn?: boolean; ignoreTypes?: boolean };

/**
 * `true` if the two have identical call signatures; else a `Mismatch`, with `Expected` as the reference.
 *
 * It sees overload order, `this`, arity, optionality, `any`, type parameters and guards; no type can see parameter
 * names. `ignoreReturn` leaves out results and guards. `ignoreTypes` compares only the shape of the parameter lists.
 *
 * @limit With `ignoreReturn`, it sees only whether there are type parameters.
 * @example
 * ```ts
 * type Renamed = Same<(to: string) => void, (address: string) => void>;
 * //=> true
 * type Loosened = Same<(to: string) => void, (to: any) => void>;
 * //=> Mismatch<"parameter 1 differs", [expected: string, actual: any]>
 * ```
 */
export type Same<
  Expected extends AnyFunction,
  Actual extends AnyFunction,
  Options extends KnownOptions<Options, SameOptions> = {},
> =
  Differences<Expected, Actual, Options> extends (infer Found extends Failed) | [Expected, Actual, Options]
    ? OrElse<Found, true>
    : Failed;

type DepthOf<Options> = Options extends { ignoreTypes: true }
  ? "shape"
  : Options extends { ignoreReturn: true }
    ? "parameters"
    : "all";

/** The faults behind `Same`. */
export type Differences<Expected, Actual, Options, How extends Depth = DepthOf<Options>> =
  IsNever<Unreadable<Expected, Actual>> extends false
    ? Unreadable<Expected, Actual>
    : true extends IsUnion<Expected> | IsUnion<Actual>
      ? false extends EachHasTwin<Expected, Actual, How> | EachHasTwin<Actual, Expected, How>
        ? Differs<"the members of the union differ", Expected, Actual>
        : never
      : FunctionFault<AnyAsFunction<Expected>, AnyAsFunction<Actual>, How>;

type EachHasTwin<These, Those, How extends Depth> = These extends unknown
  ? Some<Those extends unknown ? IsNever<FunctionFault<These, Those, How>> : never>
  : never;

type FunctionFault<Expected, Actual, How extends Depth> =
  AreTwins<Expected, Actual> extends true
    ? never
    : OrElse<
        OverloadFault<ListOf<Expected>, ListOf<Actual>, [Expected, Actual], How, []>,
        How extends "all" ? IdentityFault<Expected, Actual> : never
      >;

type OverloadFault<
  These extends SignatureList,
  Those extends SignatureList,
  Fns extends [unknown, unknown],
  How extends Depth,
  Before extends unknown[],
  Index extends number = Before["length"],
> = Index extends These["length"]
  ? Index extends Those["length"]
    ? never
    : Adds<`overload ${Ordinal<Before>} is extra`, Build<[Those[Index]]>>
  : Index extends Those["length"]
    ? Lacks<`overload ${Ordinal<Before>} is missing`, Build<[These[Index]]>>
    : IsNever<SignatureFault<These[Index], Those[Index], Fns, How>> extends true
      ? OverloadFault<These, Those, Fns, How, [...Before, unknown]>
      : AtOverload<These, Before, SignatureFault<These[Index], Those[Index], Fns, How>>;

/** What reading cannot see. Needed only where it lost something. */
type IdentityFault<Expected, Actual> =
  ReadsWhole<Expected | Actual> extends true
    ? never
    : true extends HaveIdenticalCalls<Expected, Actual>
      ? never
      : Differs<"type parameters or guards differ", Expected, Actual>;
