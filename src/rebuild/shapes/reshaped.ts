import type { Count } from "../../core/count.js";
import type { Fallback } from "../../core/fallback-overload.js";
import type { Opaque, ReadsWhole } from "../../core/generics.js";
import type { IdenticalNow, IsUnknown, Not } from "../../core/identical.js";
import type { ListOf, NeverIsNoFunction } from "../../core/read.js";
import type { ArgList, Signature, SignatureList, ThreeParts } from "../../core/signature.js";
import type { AnyAsFunction } from "../../parts/members.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Flatten } from "../../parts/tuple.js";
import type { WithoutUnknownInputs } from "../../parts/without-unknown-inputs.js";
import type { Fail, FunctionFrom } from "../build.js";
import type { Fallbacks } from "../erasing/fallbacks.js";
import type { ErasedFunction } from "../erasing/judged.js";
import type { OverloadsToEdit } from "../erasing/overloads-to-edit.js";
import type { Change, Ladder } from "../ladder.js";
import type { ErasedOverloads, WithFallback } from "../rungs/4-erase.js";
import type { CallsOf } from "../without-properties.js";
import type { Fit, Fits, Output, OutputFor, Outputs, Reachable } from "./fit.js";
import type { ShapeKeeps } from "./keeps-source.js";
import type {
  HasOutputProperties,
  InputOf,
  IsBlank,
  LeadingParameters,
  MentionsThis,
  OutputOf,
  Shape,
} from "./shape.js";
import type { UnfitArgs, WithUnfitInPlace } from "./unfit-overloads.js";

/** `Reshape` of the method named `Key`. */
export type Reshaped<F, S extends Shape, Key> =
  IsBlank<S> extends true ? CallsOf<F> : ThroughShape<F, S, Key, Reshaping<S, Key, true>>;

/** Each member of the union `F` after `C`, the change that the shape makes, with the properties of the shape's `output`. */
export type ThroughShape<F, S extends Shape, Key, C extends Change, Each = AnyAsFunction<F>> = [F] extends [never]
  ? Fail<NeverIsNoFunction>
  : Each extends unknown
    ? HasOutputProperties<S, Key> extends true
      ? WithOutputProperties<Each, Ladder<Each, C>, Fits<Reachable<ListOf<Each>, S>, S, Key>, S, Key>
      : Ladder<Each, C>
    : never;

type WithOutputProperties<F, Calls, Found, S extends Shape, Key> = Found extends readonly [Signature, ...Signature[]]
  ? IdenticalNow<F, IsResultErased<F, Found[number]["returns"]>, true> extends true
    ? WithPropertiesOf<Calls, WithoutUnknownInputs<OutputFor<Found[number], S, Key>>>
    : WithPropertiesOf<Calls, OutputFor<Found[number], S, Key>>
  : Calls;

type IsResultErased<F, Result> = IsUnknown<Awaited<Result>> extends true ? Not<ReadsWhole<F>> : false;

/** `Implemented` is false where no user writes a function to the result. */
export interface Reshaping<S extends Shape, Key, Implemented> extends Change {
  keeps: ShapeKeeps<this["source"], OverloadsToEdit<this["source"]>, S, Key>;
  plain: PlainShape<OverloadsToEdit<this["source"]>, S, Key, Implemented>;
  erased: ErasedShape<this["source"], OverloadsToEdit<this["source"]>, S, Key, Implemented>;
}

type PlainShape<List, S extends Shape, Key, Implemented> = List extends SignatureList
  ? Fits<Reachable<List, S>, S, Key> extends infer Found extends SignatureList
    ? Outputs<WithUnfitInPlace<Reachable<List, S>, Found, S, Key, Implemented>, S, Key>
    : never
  : List;

type ErasedShape<F, List, S extends Shape, Key, Implemented> = List extends SignatureList
  ? Fits<Reachable<List, S>, S, Key> extends infer Found extends SignatureList
    ? Found extends []
      ? Fail<`No overload of ${[Key] extends [string] ? Key : "the source"} fits the shape's input. Change the source, or widen the input.`>
      : ReshapedCalls<F, List, WithUnfitInPlace<Reachable<List, S>, Found, S, Key, Implemented>, S, Key>
    : never
  : Fail<List>;

type ReshapedCalls<F, List extends SignatureList, Found extends SignatureList, S extends Shape, Key> =
  Count<OutputFor<Found[number], S, Key>> extends 1
    ? ReadsWhole<F> extends true
      ? FunctionFrom<Outputs<Found, S, Key>>
      : WithShapedFallback<F, List, Outputs<Found, S, Key>, S, Key>
    : ErasedOverloads<F, Flatten<{ [K in keyof Found]: SeveralOutputs<Found[K], S, Key> }>>;

/** `Output`, for a shape whose `output` has overloads itself. */
type SeveralOutputs<Each extends Signature, S extends Shape, Key, List = ListOf<OutputFor<Each, S, Key>>> = {
  [K in keyof List]: {
    from: Each["from" & keyof Each];
    this: MentionsThis<S> extends true ? ThreeParts<List[K]>["this"] : Each["this"];
    args: ThreeParts<List[K]>["args"];
    returns: Each extends { refused: infer Result } ? Result : ThreeParts<List[K]>["returns"];
  };
};

// The source can judge a call only if the shape passes the arguments on as they are, after any of its own.
type WithShapedFallback<F, List extends SignatureList, Edited extends SignatureList, S extends Shape, Key> = [
  LeadingParameters<InputOf<S, [Opaque], Opaque>>,
  LeadingParameters<OutputOf<S, [Opaque], Opaque>>,
] extends [infer Before extends ArgList, []]
  ? WithFallback<
      ErasedFunction<F, Edited>,
      F,
      ShapedFallback<Fallbacks<F, List>, S, Key>,
      Edited,
      Before,
      UnfitArgs<List[number], S, Key>
    >
  : ErasedFunction<F, Edited>;

type ShapedFallback<Each, S extends Shape, Key> = Each extends Fallback
  ? Fit<Each & { this: unknown }, S, Key> extends [infer Found extends Signature]
    ? Output<Found, S, Key> & Pick<Each, "alone" & keyof Each>
    : never
  : never;
