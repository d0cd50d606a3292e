import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Overloads } from "../rebuild/editable-signatures.js";
import type { Rebuild } from "../rebuild/edited-function.js";
import type { Returns } from "../signature/returns.js";
import type { Convert, ConvertArgs } from "./internal/param-conversion.js";
import type { ParamSide } from "./param.js";

/**
 * `F` as its caller sees it: a `Param` is what it accepts in a parameter, and what it becomes in the result.
 *
 * A `Param` is found inside unions, arrays, tuples, promises and plain objects, up to four levels deep.
 * A function without one is handed back.
 *
 * @example
 * ```ts
 * import type { CallerView, Param } from "match-args";
 *
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = CallerView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: number, options: { until: number; }) => Date
 * ```
 */
export type CallerView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "becomes">;
  known: View<F, "accepts", "becomes">;
}[Phase<F, View<F, "accepts", "becomes">>];

/**
 * `F` as its body sees it: a `Param` is what it becomes in a parameter, and what it accepts in the result.
 *
 * It looks for a `Param` where `CallerView` does.
 *
 * @example
 * ```ts
 * import type { BodyView, Param } from "match-args";
 *
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = BodyView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: Date, options: { until: Date; }) => number
 * ```
 */
export type BodyView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "accepts">;
  known: View<F, "becomes", "accepts">;
}[Phase<F, View<F, "becomes", "accepts">>];

type View<F, In extends ParamSide, Out extends ParamSide> = Rebuild<F, Viewed<Overloads<F>, In, Out>>;

type Viewed<List, In extends ParamSide, Out extends ParamSide> = List extends SignatureList
  ? ViewedEach<List, In, Out>
  : List;

type ViewedEach<List extends SignatureList, In extends ParamSide, Out extends ParamSide> = {
  [K in keyof List]: {
    this: List[K]["this"];
    args: ConvertArgs<List[K]["args"], In>;
    returns: Convert<List[K]["returns"], Out>;
  };
};
