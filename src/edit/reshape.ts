import type { Opaque } from "../core/generics.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { Reshaped } from "../rebuild/shapes/reshaped.js";
import type { InputOf, LeadingParameters, OutputOf, Shape } from "../rebuild/shapes/shape.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * Each overload of `F` that fits the `input` of a `Shape`, as its `output`.
 *
 * Other overloads cannot be used, and if none fits the result is an error. `this` stays unless the shape declares one, and
 * the properties of `output` are kept. Type parameters become their constraints unless nothing changes. `defineWrapper`
 * keeps those of a single signature, and `Extend` those of every overload.
 *
 * @example
 * ```ts
 * interface OrError extends Shape {
 *   output: (...args: this["args"]) => this["returns"] | Error;
 * }
 * type SafeOpen = Reshape<{ (fd: number): "fd"; (path: string): "path" }, OrError>;
 * //=> { (fd: number): "fd" | Error; (path: string): "path" | Error; }
 * ```
 */
export type Reshape<F extends AnyFunction, S extends Shape> = {
  open: Meanwhile<F, Reshaped<F, S, PropertyKey>, OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>>>;
  known: Reshaped<F, S, PropertyKey>;
}[Phase<F, Reshaped<F, S, PropertyKey>>];

export type OpenArgs<F extends AnyFunction, S extends Shape> =
  LeadingParameters<InputOf<S, [Opaque], Opaque>> extends [] ? Args<F> : PendingArgs<F>;

export type OpenResult<F extends AnyFunction, S extends Shape> =
  (() => Opaque) extends InputOf<S, [], Opaque>
    ? Returns<F>
    : (() => Promise<Opaque>) extends InputOf<S, [], Opaque>
      ? Awaited<Returns<F>>
      : unknown;
