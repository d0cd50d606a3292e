import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Edit } from "../rebuild/edits/edit.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { Returns } from "../signature/returns.js";
import type { Convert, Levels } from "./internal/param-conversion.js";
import type { ParamSide } from "./param.js";

/**
 * `F` as its caller sees it: a `Param` is what it accepts in a parameter, and what it becomes in the result.
 *
 * A `Param` is found inside unions, arrays, tuples, promises and plain objects, up to four levels deep.
 * A function without one is handed back.
 *
 * @example
 * ```ts
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = CallerView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: number, options: { until: number; }) => Date
 * ```
 */
export type CallerView<F extends AnyFunction> = {
  open: Meanwhile<
    F,
    WithEdit<F, Viewing<"accepts", "becomes">>,
    (...args: PendingArgs<F>) => Convert<Returns<F>, "becomes">
  >;
  known: WithEdit<F, Viewing<"accepts", "becomes">>;
}[Phase<F, WithEdit<F, Viewing<"accepts", "becomes">>>];

/**
 * `F` as its body sees it: a `Param` is what it becomes in a parameter, and what it accepts in the result.
 *
 * It looks for a `Param` where `CallerView` does.
 *
 * @example
 * ```ts
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = BodyView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: Date, options: { until: Date; }) => number
 * ```
 */
export type BodyView<F extends AnyFunction> = {
  open: Meanwhile<
    F,
    WithEdit<F, Viewing<"becomes", "accepts">>,
    (...args: PendingArgs<F>) => Convert<Returns<F>, "accepts">
  >;
  known: WithEdit<F, Viewing<"becomes", "accepts">>;
}[Phase<F, WithEdit<F, Viewing<"becomes", "accepts">>>];

interface Viewing<In extends ParamSide, Out extends ParamSide> extends Edit {
  // The parameter list itself is not one of the levels.
  newArgs: Convert<this["args"], In, [0, ...Levels]>;
  newResult: Convert<this["returns"], Out>;
}
