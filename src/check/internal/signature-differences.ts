import type { IsGeneric } from "../../core/guard.js";
import type { Equal, IsNever, IsOne, IsUnknown, OrElse } from "../../core/identical.js";
import type { Signature } from "../../core/signature.js";
import type { Ordinal } from "../../parts/names.js";
import type { Fill } from "../../parts/objects.js";
import type { Parameter, Split } from "../../parts/split-parameters.js";
import type { Adds, Differs, Lacks } from "../mismatch.js";

/** How much is compared. */
export type Depth = "all" | "parameters" | "shape";

/** The first difference between two overloads. `Fns` are the functions that they belong to. */
export type SignatureFault<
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
