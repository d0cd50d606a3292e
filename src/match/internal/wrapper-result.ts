import type { Opaque } from "../../core/generics.js";
import type { IsAnyOrNever, IsNever, Some } from "../../core/identical.js";
import type { SignatureList } from "../../core/signature.js";
import type { Reshaped } from "../../edit/reshape.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Fail } from "../../rebuild/build.js";
import type { WithResultAdded } from "../../rebuild/join-or-erase.js";
import type { Overloads } from "../../rebuild/rebuild.js";
import type { IsBlank, OutputOf, Shape } from "../../rebuild/shape.js";
import type { AddedBy, OnlyAdds } from "../../rebuild/shape-changes.js";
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
export type KeepsSignature<S extends Shape> = Some<IsNever<AddedBy<S>> | HasOutputProperties<S>>;
