import type { IsGenericOrGuard, Opaque, ReadsWhole } from "../core/generics.js";
import type { Every, Extends, IsAnyOrNever, IsNever, Not } from "../core/identical.js";
import type { WithFront } from "../core/joined-overloads.js";
import type { Seal } from "../core/phase.js";
import type { ListOf, Read } from "../core/read.js";
import type { GenericOverloads } from "../core/select-overloads.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../core/signature.js";
import type { WithPropertiesOf } from "../parts/objects.js";
import type { MayOverlap } from "../parts/overlap.js";
import type { AsList, Flatten } from "../parts/tuple.js";
import type { Fail } from "./build.js";
import type { MatchArgsError } from "./error.js";
import type { Rough } from "./fallbacks.js";
import type { ReturnsPromises } from "./hand-back.js";
import type { Adding, WithResultAdded } from "./join-or-erase.js";
import type { PromisingOverloads, WithPartKept } from "./keep-overloads.js";
import type { Literals } from "./overload-order.js";
import type { OverloadsToEdit } from "./rebuild.js";
import type { DoesNotFit, Reshaped, WithUnfitInPlace } from "./reshaped.js";
import type { AddedBy, AddedInside, OnlyAdds, OnlyAwaits } from "./shape-changes.js";
import type { Fit, Fits, OutputFor, Outputs } from "./shape-fit.js";
import type { ShapeKeeps } from "./shape-hand-back.js";
import type { IsBlank, OutputOf, Shape, ShapeWith } from "./shape.js";
import type { CallsOf } from "./without-properties.js";

/**
 * What a `Wrapper` makes of a source that it reads as a type. It is `Reshape`, except that an overload which the shape
 * leaves as it is, or only adds to, keeps its type parameters. Nobody implements this type, as they do `Reshape`.
 */
export type Wrapped<F, S extends Shape> =
  IsBlank<S> extends true ? CallsOf<F> : WrappedEach<F, S> extends infer Calls | Seal<F | S> ? Calls : never;

type WrappedEach<F, S extends Shape> =
  IsAnyOrNever<F> extends true
    ? Reshaped<F, S, PropertyKey, false>
    : F extends unknown
      ? OnlyAdds<S> extends true
        ? WrappedList<F, OverloadsToEdit<F>, S>
        : [Unerased<F, S>] extends [never]
          ? Reshaped<F, S, PropertyKey, false>
          : WithOutputProperties<Unerased<F, S>, ListOf<F>, S>
      : never;

/**
 * Under a shape that only adds:
 *
 *   every overload fits                                  the source, joined with what is added
 *   some do not, and one that does is generic            the same, behind an error for each that does not
 *   otherwise                                            as `Reshape` has it
 */
type WrappedList<F, List, S extends Shape> = List extends SignatureList
  ? TakesAsItIs<F, List, S> extends true
    ? WithOutputProperties<WithResultAdded<F, AddedBy<S>>, List, S>
    : CanRuleOut<F, List, S> extends true
      ? WithOutputProperties<WithUnfitInFront<WithResultAdded<F, AddedBy<S>>, List, S>, List, S>
      : Reshaped<F, S, PropertyKey, false>
  : Fail<List>;

/**
 * Under any other shape, the first of these that can be had:
 *
 *   it leaves every overload as it is                        the source
 *   it leaves the generic ones, or those with a promise      those as they are, among erased copies of the others
 *   it adds inside the promise of every overload             the source, joined with a promise of what is added
 *   otherwise                                                `never`
 */
type Unerased<F, S extends Shape> = (
  [OnlyAwaits<S>, AddedInside<S>] extends [true, never]
    ? Stays<F, S>
    : false
) extends true
  ? CallsOf<F>
  : ReadsWhole<F> extends true
    ? never
    : IsNever<WithStaying<F, S>> extends true
      ? IfStays<F, S>
      : WithStaying<F, S>;

type WithStaying<
  F,
  S extends Shape,
  Part = [IfStays<GenericOverloads<F>, S>] extends [never] ? PromisingOverloads<F> : GenericOverloads<F>,
  List = [IfStays<Part, S>] extends [never] ? false : OverloadsToEdit<F>,
> = List extends SignatureList
  ? (IsBlank<InputOnly<S>> extends true ? false : HasUnfitInPlace<List, S, Fits<List, S, PropertyKey>>) extends true
    ? never
    : WithPartKept<F, Part, IfStays<Part, S>, List, OutputOrNever<List, S>>
  : never;

/** Whether an overload that does not fit must stay in its place, with an error. That is left to `Reshape`. */
type HasUnfitInPlace<List extends SignatureList, S extends Shape, Found> = Not<
  Extends<WithUnfitInPlace<List, Extract<Found, SignatureList>, S, PropertyKey, false>, Found>
>;

/** `Part` with what the shape adds inside a promise, if the shape does no more to it. */
type IfStays<Part, S extends Shape> =
  Stays<Part, S> extends true
    ? [OnlyAwaits<S>, IsNever<AddedInside<S>>] extends [true, false]
      ? Adding<Part, () => Promise<AddedInside<S>>, Read<Part>, never>
      : CallsOf<Part>
    : never;

/** Whether the shape leaves each overload of `Part` as it is, but for what it adds inside a promise. */
type Stays<Part, S extends Shape, List = Read<Part>> = List extends SignatureList
  ? OnlyAwaits<S> extends true
    ? ReturnsPromises<Part, List> extends true
      ? TakesAsItIs<Part, List, S>
      : false
    : ShapeKeeps<Part, List, S, PropertyKey>
  : false;

type OutputOrNever<List extends SignatureList, S extends Shape> = {
  [K in keyof List]: Outputs<Fit<List[K], S, PropertyKey>, S, PropertyKey>[number];
};

type WithOutputProperties<Calls, List extends SignatureList, S extends Shape> =
  HasOutputProperties<S> extends true
    ? WithPropertiesOf<Calls, OutputFor<Extract<Fits<List, S, PropertyKey>, SignatureList>[number], S, PropertyKey>>
    : Calls;

export type HasOutputProperties<S extends Shape> = [keyof OutputOf<S, [], Opaque>] extends [never] ? false : true;

// Under a shape that only adds, the source is kept whole, for the sake of its type parameters. Overloads that do not fit the
// shape are then ruled out, not taken out: a copy of each goes in front of the source, with an error for its result.

/** Whether the overloads in `List` fit the `input` of `S`, and promise no more than it does. */
export type TakesAsItIs<F, List extends SignatureList, S extends Shape> =
  IsBlank<InputOnly<S>> extends true ? true : ShapeKeeps<F, List, InputOnly<S>, PropertyKey>;

export type InputOnly<S extends Shape> = ShapeWith<S, { output: AnyFunction }>;

/** Whether ruling out saves type parameters, and gives each call the result that it should have. */
type CanRuleOut<
  F,
  List extends SignatureList,
  S extends Shape,
  Kept extends SignatureList = Where<List, S, true>,
> = true extends { [K in keyof Kept]: IsGenericOrGuard<F, Kept[K]> }[number]
  ? Every<TakesAsItIs<F, Kept, S> | IsFrontSafe<List, S>>
  : false;

/** The overloads in `List` that fit `S`, or with `Fitting` false, those that do not. */
type Where<List extends SignatureList, S extends Shape, Fitting> = Extract<
  Flatten<{ [K in keyof List]: IsFit<List[K], S> extends Fitting ? [List[K]] : [] }>,
  SignatureList
>;

type IsFit<Each extends Signature, S extends Shape> = Fit<Each, S, PropertyKey> extends [] ? false : true;

/** A copy must not take the calls of an earlier overload that fits. Nor can it go before one with a literal parameter. */
type IsFrontSafe<List, S extends Shape, Earlier = never> = List extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? IsFit<Head, S> extends true
    ? IsFrontSafe<Rest, S, Earlier | Head["args"]>
    : true extends Literals<Head["args"]> | MayOverlap<Rough<Head["args"]>, Earlier, false>
      ? false
      : IsFrontSafe<Rest, S, Earlier>
  : true;

type WithUnfitInFront<Calls, List extends SignatureList, S extends Shape> = WithFront<
  Refusing<Where<List, S, false>>,
  Extract<Calls, object>
>;

/** `Refusing<[{ args: [done: () => void] }]>` takes any one function, and gives the error. */
type Refusing<List, Found extends object = {}> = List extends readonly [infer Head extends Signature, ...infer Rest]
  ? Refusing<Rest, Found & RuledOut<AsList<Rough<Head["args"]>>>>
  : Found;

// The type parameters let it take a call with type arguments too.
type RuledOut<Args extends ArgList> = <_1 = any, _2 = any, _3 = any, _4 = any, _5 = any, _6 = any>(
  ...args: Args
) => MatchArgsError<DoesNotFit>;
