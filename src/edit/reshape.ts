import type { Count } from "../core/count.js";
import type { Fallback } from "../core/fallback-overload.js";
import type { Opaque, ReadsWhole } from "../core/generics.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { NeverIsNoFunction, Read } from "../core/read.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { WithPropertiesOf } from "../parts/objects.js";
import type { Flatten } from "../parts/tuple.js";
import type { Build, BuildList, Fail } from "../rebuild/build.js";
import type { Edit, EditEach, SetResult, SetThis } from "../rebuild/edit.js";
import type { Fallbacks } from "../rebuild/fallbacks.js";
import type { OverloadsToEdit, WithFallback } from "../rebuild/rebuild.js";
import type { InputOf, IsBlank, LeadingParameters, MentionsThis, OutputOf, Shape } from "../rebuild/shape.js";
import type { Fit, Fits, Output, OutputFor, Outputs, Reachable } from "../rebuild/shape-fit.js";
import type { ShapeKeeps } from "../rebuild/shape-hand-back.js";
import type { UnfitArgs, WithUnfitInPlace } from "../rebuild/unfit-in-place.js";
import type { CallsOf } from "../rebuild/without-properties.js";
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
 * import type { Reshape, Shape } from "match-args";
 *
 * interface OrError extends Shape {
 *   output: (...args: this["args"]) => this["returns"] | Error;
 * }
 * type SafeOpen = Reshape<{ (fd: number): "fd"; (path: string): "path" }, OrError>;
 * //=> { (fd: number): "fd" | Error; (path: string): "path" | Error; }
 * ```
 */
export type Reshape<F extends AnyFunction, S extends Shape> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>>;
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

/** `Reshape` of the method named `Key`. `Implemented` is false where no user writes a function to the result. */
export type Reshaped<F, S extends Shape, Key, Implemented = true, Each = AnyAsFunction<F>> =
  IsBlank<S> extends true
    ? CallsOf<F>
    : [F] extends [never]
      ? Fail<NeverIsNoFunction>
      : Each extends unknown
        ? ReshapedList<Each, OverloadsToEdit<Each>, S, Key, Implemented>
        : never;

/** @frozen ReshapedList */
type ReshapedList<F, List, S extends Shape, Key, Implemented = true> = List extends SignatureList
  ? Fits<Reachable<List, S>, S, Key> extends infer Found extends SignatureList
    ? Found extends []
      ? Fail<`No overload of ${[Key] extends [string] ? Key : "the source"} fits the shape's input. Change the source, or widen the input.`>
      : ShapeKeeps<F, List, S, Key> extends true
        ? CallsOf<F>
        : WithPropertiesOf<
            ReshapedCalls<F, List, WithUnfitInPlace<Reachable<List, S>, Found, S, Key, Implemented>, S, Key>,
            OutputFor<Found[number], S, Key>
          >
    : never
  : Fail<List>;

type ReshapedCalls<F, List extends SignatureList, Found extends SignatureList, S extends Shape, Key> =
  Count<OutputFor<Found[number], S, Key>> extends 1
    ? ReadsWhole<F> extends true
      ? BuildList<Outputs<Found, S, Key>>
      : WithShapedFallback<F, List, Outputs<Found, S, Key>, S, Key>
    : Build<Flatten<{ [K in keyof Found]: SeveralOutputs<Found[K], S, Key> }>>;

/** `Output`, for a shape whose `output` has overloads itself. */
type SeveralOutputs<Each extends Signature, S extends Shape, Key> = EditEach<
  Read<OutputFor<Each, S, Key>>,
  (MentionsThis<S> extends true ? Edit : SetThis<Each["this"]>) &
    (Each extends { refused: infer Result } ? SetResult<Result> : Edit)
>;

// The source can judge a call only if the shape passes the arguments on as they are, after any of its own.
type WithShapedFallback<F, List extends SignatureList, Edited extends SignatureList, S extends Shape, Key> = [
  LeadingParameters<InputOf<S, [Opaque], Opaque>>,
  LeadingParameters<OutputOf<S, [Opaque], Opaque>>,
] extends [infer Before extends ArgList, []]
  ? WithFallback<
      BuildList<Edited>,
      F,
      ShapedFallback<Fallbacks<F, List>, S, Key>,
      Edited,
      Before,
      UnfitArgs<List[number], S, Key>
    >
  : BuildList<Edited>;

type ShapedFallback<Each, S extends Shape, Key> = Each extends Fallback
  ? Fit<Each & { this: unknown }, S, Key> extends [infer Found extends Signature]
    ? Output<Found, S, Key>
    : never
  : never;
