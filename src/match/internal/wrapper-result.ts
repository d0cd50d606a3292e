import type { Count } from "../../core/count.js";
import type { Opaque } from "../../core/generics.js";
import type { Equal, Identical, IsAnyOrNever, IsNever } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { SignatureList } from "../../core/signature.js";
import type { Reshaped } from "../../edit/reshape.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Overloads } from "../../rebuild/editable-signatures.js";
import type { Fail } from "../../rebuild/error.js";
import type { Samples } from "../../rebuild/hand-back.js";
import type { WithResultAdded } from "../../rebuild/join-or-erase.js";
import type { InputOf, IsBlank, OutputOf, Shape } from "../../rebuild/shape.js";
import type { Fits, OutputFor } from "../../rebuild/shape-fit.js";
import type { CallsOf } from "../../rebuild/without-properties.js";
import type { CanRuleOut, TakesAsItIs, WithUnfitInFront } from "./unfit-overloads.js";

/**
 * What a `Wrapper` makes of a source that it reads as a type. It is `Reshape`, except that a shape which only adds, to
 * the result or as properties, keeps the source's type parameters. Nobody implements this type, as they do `Reshape`.
 */
export type Wrapped<F, S extends Shape> =
  IsBlank<S> extends true
    ? CallsOf<F>
    : [OnlyAdds<S>, IsAnyOrNever<F>] extends [true, false]
      ? WrappedEach<F, S>
      : Reshaped<F, S, PropertyKey, false>;

type WrappedEach<F, S extends Shape> = F extends unknown ? WrappedList<F, Overloads<F>, S> : never;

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

type WithOutputProperties<Calls, List extends SignatureList, S extends Shape> =
  HasOutputProperties<S> extends true
    ? WithPropertiesOf<Calls, OutputFor<Extract<Fits<List, S, PropertyKey>, SignatureList>[number], S, PropertyKey>>
    : Calls;

type HasOutputProperties<S extends Shape> = [keyof OutputOf<S, [], Opaque>] extends [never] ? false : true;

/** Of a shape that only adds: whether it adds nothing to the result, or has properties, past which no call carries a type parameter. */
export type KeepsSignature<S extends Shape> = true extends IsNever<AddedBy<S>> | HasOutputProperties<S> ? true : false;

/**
 * Whether the `output` of `S` is its `input` with at most some fixed types joined to the result, and properties.
 *
 *   Result | undefined     true          Promise<Result>     false          NonNullable<Result>     false, for a null
 */
export type OnlyAdds<S extends Shape> =
  AddsTo<S, [Opaque]> extends true ? (false extends AddsTo<S, Samples> ? false : true) : false;

type AddsTo<S extends Shape, Boxed> = Boxed extends [infer Sample]
  ? IsInputWith<InputOf<S, Boxed, Sample>, OutputOf<S, Boxed, Sample>, AddedBy<S>>
  : never;

type IsInputWith<Input, Output, Added> =
  Identical<ReadLastResult<Output>, ReadLastResult<Input> | Added> extends true
    ? [
        Count<Output>,
        Equal<ReadLastArgs<Input>, ReadLastArgs<Output>>,
        Identical<ReadLastThis<Input>, ReadLastThis<Output>>,
      ] extends [1, true, true]
      ? true
      : false
    : false;

/** For an `output` that returns `this["returns"] | undefined`, this is `undefined`. */
type AddedBy<S extends Shape> = Exclude<
  ReadLastResult<OutputOf<S, [], Opaque>>,
  ReadLastResult<InputOf<S, [], Opaque>>
>;
