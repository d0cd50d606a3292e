import type { Count } from "../core/count.js";
import type { Fallback } from "../core/fallback-overload.js";
import type { Opaque, ReadsWhole } from "../core/generics.js";
import type { NeverIsNoFunction, Read } from "../core/read.js";
import type { ArgList, Signature, SignatureList } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { WithPropertiesOf } from "../parts/objects.js";
import type { MayOverlap } from "../parts/overlap.js";
import type { Flatten } from "../parts/tuple.js";
import type { Build, BuildList, Fail } from "./build.js";
import type { Edit, EditEach, SetResult, SetThis } from "./edit.js";
import type { MatchArgsError } from "./error.js";
import type { Fallbacks, Rough } from "./fallbacks.js";
import type { OverloadsToEdit, WithFallback } from "./rebuild.js";
import type { Fit, Fits, Output, OutputFor, Outputs, Reachable } from "./shape-fit.js";
import type { ShapeKeeps } from "./shape-hand-back.js";
import type { InputOf, IsBlank, LeadingParameters, MentionsThis, OutputOf, Shape } from "./shape.js";
import type { CallsOf } from "./without-properties.js";

/** `Reshape` of the method named `Key`. `Implemented` is false where no user writes a function to the result. */
export type Reshaped<F, S extends Shape, Key, Implemented = true, Each = AnyAsFunction<F>> =
  IsBlank<S> extends true
    ? CallsOf<F>
    : [F] extends [never]
      ? Fail<NeverIsNoFunction>
      : Each extends unknown
        ? ReshapedList<Each, OverloadsToEdit<Each>, S, Key, Implemented>
        : never;

type ReshapedList<F, List, S extends Shape, Key, Implemented> = List extends SignatureList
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

// Were an overload whose result does not fit the shape just left out, a later one could take its calls, and promise them
// the wrong result. Such an overload stays in its place, with an error. Under an `input` that wants a promise:
//
//   (sync: true): string;  (sync?: boolean): Promise<string>     the first stays, and gives the error
//   (fd: number): string;  (path: string): Promise<string>       the first is left out

export type DoesNotFit =
  "This overload of the source does not fit the wrapper's input. Call another, or call the source itself.";

/**
 * `Found`, the overloads of `List` that fit, with those among them that must stay. In a type that is `Implemented` they
 * may also return what the others do, since no implementation returns the error.
 */
export type WithUnfitInPlace<
  List extends SignatureList,
  Found extends SignatureList,
  S extends Shape,
  Key,
  Implemented,
> = Found["length"] extends List["length"]
  ? Found
  : Placed<
      List,
      S,
      Key,
      MatchArgsError<DoesNotFit> | (Implemented extends true ? Outputs<Found, S, Key>[number]["returns"] : never)
    >;

type Placed<List, S extends Shape, Key, Refusal, Done extends Signature[] = []> = List extends readonly [
  infer Head extends Signature,
  ...infer Later extends SignatureList,
]
  ? Placed<
      Later,
      S,
      Key,
      Refusal,
      [...Done, ...Fit<Head, S, Key>, ...IfOvertaken<Unfit<Head, S, Key>, Later, S, Key, Refusal>]
    >
  : Done;

type IfOvertaken<Found extends SignatureList, Later extends SignatureList, S extends Shape, Key, Refusal> =
  true extends MayOverlap<Found[number]["args"], Extract<Fits<Later, S, Key>, SignatureList>[number]["args"], false>
    ? [Found[number] & { refused: Refusal }]
    : [];

/** As `Fit`, for an overload that fits but for its result. It is empty for any other. */
type Unfit<Each extends Signature, S extends Shape, Key, Args = Each["args"]> =
  Fit<Each, S, Key> extends [] ? Fit<{ this: Each["this"]; args: Args; returns: never }, S, Key> : [];

/**
 * The rough parameter lists of the overloads whose result does not fit. The fallback overload must refuse those calls,
 * which it would otherwise take because the source does.
 */
type UnfitArgs<Each, S extends Shape, Key> = Each extends Signature
  ? Unfit<Each, S, Key, Rough<Each["args"]>>[number]["args"]
  : never;
