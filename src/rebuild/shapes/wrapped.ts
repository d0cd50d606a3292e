import type { Count } from "../../core/count.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Extends, IsNever, Not } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { GenericOverloads } from "../../core/select-overloads.js";
import type { SignatureList } from "../../core/signature.js";
import type { OverloadsToEdit } from "../erasing/overloads-to-edit.js";
import type { Ask, Change, InPart, Joining, KeepingSome } from "../ladder.js";
import type { ReturnsPromises } from "../rungs/1-hand-back.js";
import type { CallsOf } from "../without-properties.js";
import type { Fit, Fits, Outputs } from "./fit.js";
import type { ShapeKeeps, TakesAsItIs } from "./keeps-source.js";
import type { Reshaping, ThroughShape } from "./reshaped.js";
import type { InputOnly, IsBlank, Shape } from "./shape.js";
import type { AddedBy, AddedInside, OnlyAdds, OnlyAwaits } from "./traits.js";
import type { WithUnfitInPlace } from "./unfit-overloads.js";

/**
 * What a `Wrapper` makes of a source that it reads as a type. Nobody implements this type, as they do `Reshape`, so it may
 * use every rung of the ladder.
 */
export type WrappedOverloads<F, S extends Shape> =
  IsBlank<S> extends true ? CallsOf<F> : ThroughShape<F, S, PropertyKey, WrappingBy<S>>;

interface WrappingBy<S extends Shape> extends Change, Joining, KeepingSome {
  keeps: IsNever<AddedResult<S>> extends true ? Stays<this["source"], S> : false;
  addition: MayJoin<this["source"], S> extends true ? () => AddedResult<S> : never;
  joined: Read<this["source"]>;
  edited: EachOutput<OverloadsToEdit<this["source"]>, S>;
  plain: Ask<Reshaping<S, PropertyKey, false>, this["source"], "plain">;
  erased: Ask<Reshaping<S, PropertyKey, false>, this["source"], "erased">;
}

/** What a shape joins to each result: `undefined` for `Result | undefined`, and `Promise<null>` for `Promise<Awaited<Result> | null>`. */
type AddedResult<S extends Shape> =
  OnlyAdds<S> extends true
    ? AddedBy<S>
    : [OnlyAwaits<S>, IsNever<AddedInside<S>>] extends [true, false]
      ? Promise<AddedInside<S>>
      : never;

/**
 * Joined, `Promise<Row>` becomes `Promise<Row> | Promise<null>`. A plain overload is better built again, with
 * `Promise<Row | null>`. So a promise is joined to one only if the generic overloads cannot be kept without it.
 */
type MayJoin<F, S extends Shape> =
  IsNever<AddedResult<S>> extends true
    ? false
    : ReadsWhole<F> extends true
      ? false
      : (
            OnlyAdds<S> extends true
              ? true
              : HasPlainOverload<F> extends true
                ? IsNever<InPart<F, WrappingBy<S>>>
                : true
          ) extends true
        ? Stays<F, S>
        : false;

type HasPlainOverload<F> = Not<Extends<Count<GenericOverloads<F>>, Count<F>>>;

/** Whether the shape leaves each overload of `F` as it is, but for `AddedResult`. */
type Stays<F, S extends Shape, List = Read<F>> = List extends SignatureList
  ? OnlyAdds<S> extends true
    ? TakesAsItIs<F, List, S>
    : OnlyAwaits<S> extends true
      ? ReturnsPromises<F, List> extends true
        ? TakesAsItIs<F, List, S>
        : false
      : ShapeKeeps<F, List, S, PropertyKey>
  : false;

/** What the shape makes of each overload. It is `false` if one that does not fit must stay in its place, as only erasing allows. */
type EachOutput<List, S extends Shape> = List extends SignatureList
  ? (IsBlank<InputOnly<S>> extends true ? false : HasUnfitInPlace<List, S, Fits<List, S, PropertyKey>>) extends true
    ? false
    : OutputOrNever<List, S>
  : false;

type OutputOrNever<List extends SignatureList, S extends Shape> = {
  [K in keyof List]: Outputs<Fit<List[K], S, PropertyKey>, S, PropertyKey>[number];
};

type HasUnfitInPlace<List extends SignatureList, S extends Shape, Found> = Not<
  Extends<WithUnfitInPlace<List, Extract<Found, SignatureList>, S, PropertyKey, false>, Found>
>;
