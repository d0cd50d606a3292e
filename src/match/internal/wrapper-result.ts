import type { Opaque, ReadsWhole } from "../../core/generics.js";
import type { IsAny, IsAnyOrNever } from "../../core/identical.js";
import type { Extends, IsNever, Not, OrElse } from "../../core/logic.js";
import type { Phase, Seal } from "../../core/phase.js";
import type { ListOf, Read } from "../../core/read.js";
import type { GenericOverloads } from "../../core/select-overloads.js";
import type { AnyFunction, ArgList, SignatureList } from "../../core/signature.js";
import type { OpenArgs, OpenResult, Reshape, Reshaped } from "../../edit/reshape.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Fail } from "../../rebuild/build.js";
import type { ReturnsPromises } from "../../rebuild/hand-back.js";
import type { Adding, WithResultAdded } from "../../rebuild/join-or-erase.js";
import type { PromisingOverloads, WithPartKept } from "../../rebuild/keep-overloads.js";
import type { OverloadsToEdit } from "../../rebuild/rebuild.js";
import type { IsBlank, OutputOf, Shape } from "../../rebuild/shape.js";
import type { AddedBy, AddedInside, OnlyAdds, OnlyAwaits } from "../../rebuild/shape-changes.js";
import type { Fit, Fits, OutputFor, Outputs } from "../../rebuild/shape-fit.js";
import type { ShapeKeeps } from "../../rebuild/shape-hand-back.js";
import type { WithUnfitInPlace } from "../../rebuild/unfit-in-place.js";
import type { CallsOf } from "../../rebuild/without-properties.js";
import type { CanRuleOut, InputOnly, TakesAsItIs, WithUnfitInFront } from "./unfit-overloads.js";

/**
 * What a `Wrapper` makes of a source that it reads as a type. It is `Reshape`, except that an overload which the shape
 * leaves as it is, or only adds to, keeps its type parameters. Nobody implements this type, as they do `Reshape`.
 */
export type Wrapped<F, S extends Shape> =
  IsBlank<S> extends true
    ? CallsOf<F>
    : [OnlyAdds<S>, IsAnyOrNever<F>] extends [true, false]
      ? F extends unknown
        ? WrappedList<F, OverloadsToEdit<F>, S>
        : never
      : ChangedEach<F, S> extends infer Calls | Seal<F | S>
        ? Calls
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
 *   otherwise                                                as `Reshape` has it
 */
type ChangedEach<F, S extends Shape> =
  IsAnyOrNever<F> extends true
    ? Reshaped<F, S, PropertyKey, false>
    : F extends unknown
      ? [Unerased<F, S>] extends [never]
        ? Reshaped<F, S, PropertyKey, false>
        : WithOutputProperties<Unerased<F, S>, ListOf<F>, S>
      : never;

/** @frozen MatchArgs_Unerased */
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

/**
 * The wrapped function while `F` is a type parameter. It has one signature for `F`, and one for the `A` and `Result` of
 * its constraint:
 *
 *   F extends (key: string) => number     (...args: Args<F>) => Returns<F>   and   (key: string) => number & Returns<F>
 *
 * A wrapper around this one reads only the second. So where the constraint says nothing, that takes `Args<F>` too.
 *
 * @frozen WrappedInGenericCode
 */
export type WrappedInGenericCode<F extends AnyFunction, S extends Shape, A extends ArgList, Result> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>> &
    OutputOf<S, A | (unknown extends Result ? OpenArgs<F, S> : never), Result & OpenResult<F, S>>;
  known: Wrapped<number extends keyof F ? FunctionFor<F, A, Result> : F, S>;
}[Phase<IsBlank<S> extends true ? F : Reshape<F, S>>];

/** `never` stands for a function with the parameters `A`, `[id: 1]` for one with those, and anything else for itself. */
export type FunctionFor<F, A extends ArgList, Result> = [F, IsAny<F>] extends [infer List extends ArgList, false]
  ? (...args: OrElse<List, A>) => Result
  : F;
