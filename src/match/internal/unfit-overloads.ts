import type { IsGenericOrGuard } from "../../core/generics.js";
import type { WithFront } from "../../core/joined-overloads.js";
import type { Every } from "../../core/logic.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { MayOverlap } from "../../parts/overlap.js";
import type { AsList, Flatten } from "../../parts/tuple.js";
import type { MatchArgsError } from "../../rebuild/error.js";
import type { Rough } from "../../rebuild/fallbacks.js";
import type { Literals } from "../../rebuild/overload-order.js";
import type { IsBlank, Shape, ShapeWith } from "../../rebuild/shape.js";
import type { Fit } from "../../rebuild/shape-fit.js";
import type { ShapeKeeps } from "../../rebuild/shape-hand-back.js";
import type { DoesNotFit } from "../../rebuild/unfit-in-place.js";

// Under a shape that only adds, the source is kept whole, for the sake of its type parameters. Overloads that do not fit the
// shape are then ruled out, not taken out: a copy of each goes in front of the source, with an error for its result.

/** Whether the overloads in `List` fit the `input` of `S`, and promise no more than it does. */
export type TakesAsItIs<F, List extends SignatureList, S extends Shape> =
  IsBlank<InputOnly<S>> extends true ? true : ShapeKeeps<F, List, InputOnly<S>, PropertyKey>;

export type InputOnly<S extends Shape> = ShapeWith<S, { output: AnyFunction }>;

/** Whether ruling out saves type parameters, and gives each call the result that it should have. */
export type CanRuleOut<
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

/** @frozen WithUnfitInFront */
export type WithUnfitInFront<Calls, List extends SignatureList, S extends Shape> = WithFront<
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
