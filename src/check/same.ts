import type { HaveIdenticalCalls, ReadsWhole } from "../core/generics.js";
import type { IsGeneric } from "../core/guard.js";
import type { Equal, IsNever, IsOne, IsUnion, IsUnknown, OrElse, Some } from "../core/identical.js";
import type { ListOf } from "../core/read.js";
import type { AnyFunction, Signature, SignatureList } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Ordinal } from "../parts/names.js";
import type { Fill } from "../parts/objects.js";
import type { Parameter, Split } from "../parts/split-parameters.js";
import type { Build } from "../rebuild/build.js";
import type { AtOverload, Failed, Unreadable } from "./internal/fault.js";
import type { AreTwins } from "./internal/identical-functions.js";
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
export type Same<Expected extends AnyFunction, Actual extends AnyFunction, Options extends SameOptions = {}> =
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

/** How much is compared. */
export type Depth = "all" | "parameters" | "shape";

/** The first difference between two overloads. `Fns` are the functions that they belong to. */
type SignatureFault<
  This extends Signature,
  That extends Signature,
  Fns extends [unknown, unknown],
  How extends Depth,
> = OrElse<
  OrElse<ArgsFault<This["args"], That["args"], How>, ReceiverFault<This["this"], That["this"], How>>,
  {
    all: TypeDifference<"the result", This["returns"], That["returns"]>;
    parameters: IsGeneric<Fns[0], This> extends IsGeneric<Fns[1], That>
      ? never
      : Differs<"type parameters differ", Fns[0], Fns[1]>;
    shape: never;
  }[How]
>;

type TypeDifference<Place extends string, Expected, Actual> =
  Equal<Expected, Actual> extends true ? never : Differs<`${Place} differs`, Expected, Actual>;

type ReceiverFault<Expected, Actual, How> = [How, IsUnknown<Expected>] extends ["shape", IsUnknown<Actual>]
  ? never
  : TypeDifference<"this", Expected, Actual>;

// A rest parameter that is `never` or a union of tuples has no list of parameters to walk.
type ArgsFault<Expected, Actual, How> = [IsOne<Expected>, IsOne<Actual>] extends [true, true]
  ? ListFault<Split<Expected>, Split<Actual>, How, []>
  : TypeDifference<"the parameter list", Shaped<Expected, How>, Shaped<Actual, How>>;

type Shaped<List, How> = How extends "shape" ? Fill<List, unknown> : List;

type ListFault<These, Those, How, Before extends unknown[]> = These extends [
  infer This extends Parameter,
  ...infer TheseRest,
]
  ? Those extends [infer That extends Parameter, ...infer ThoseRest]
    ? IsNever<ParameterDifference<This, That, How, `parameter ${Ordinal<Before>}`>> extends true
      ? ListFault<TheseRest, ThoseRest, How, [...Before, unknown]>
      : ParameterDifference<This, That, How, `parameter ${Ordinal<Before>}`>
    : Lacks<`parameter ${Ordinal<Before>} is missing`, This["type"]>
  : Those extends [infer That extends Parameter, ...unknown[]]
    ? Adds<`parameter ${Ordinal<Before>} is extra`, That["type"]>
    : never;

type ParameterDifference<
  This extends Parameter,
  That extends Parameter,
  How,
  Place extends string,
> = This["kind"] extends That["kind"]
  ? How extends "shape"
    ? never
    : TypeDifference<Place, Passed<This>, Passed<That>>
  : Differs<`${Place} is ${That["kind"]}, not ${This["kind"]}`, This["type"], That["type"]>;

// With `exactOptionalPropertyTypes`, `[a?: X]` and `(a?: X)` differ in their `undefined`, yet take the same calls.
type Passed<Each extends Parameter> = Each["kind"] extends "optional" ? Each["type"] | undefined : Each["type"];
