import type { WithAt } from "../../core/confirm.js";
import type { TakesCall } from "../../core/fallback-overload.js";
import type { AsOverloaded, Opaque, ReadsWhole } from "../../core/generics.js";
import type { IsGuard } from "../../core/guard.js";
import type { Equal, Every, Extends, Interchangeable, IsAny, Not } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { PlainObjects } from "../../parts/objects.js";
import type { Edit, Edited } from "../edits/edit.js";
import type { MayHandBack } from "../rungs/1-hand-back.js";
import type { Fit, Output, OutputFor } from "./fit.js";
import type { InputOf, InputOnly, IsBlank, OutputOf, Shape } from "./shape.js";
import type { IsInputWith, OnlyAdds } from "./traits.js";

// A body is held to the shape's `input` alone. So a source may be handed back only if the shape changes nothing and the
// source promises no more than `input` does: no richer result, no guard, and no parameter that takes more.

/**
 * Whether `F`, whose overloads are `List`, may be handed back under the shape.
 *
 *   generic, or a guard             if the shape leaves each of its overloads as it is
 *   a plain function                only if the shape also changes nothing for any other source
 *   a plain method of a proxy       never. Its key keeps the JSDoc anyway, and a recursive shape is not worked out
 */
export type ShapeKeeps<F, List, S extends Shape, Key> = List extends SignatureList
  ? (ReadsWhole<F> extends true ? (PropertyKey extends Key ? OnlyAdds<S, never> : false) : true) extends true
    ? MayHandBack<F, List, Edited<List, Shaping<F, S, Key>>, Shaping<F, S, Key>>
    : false
  : false;

/**
 * The shape as an edit, for `MayHandBack` to compare. An overload that must not be handed back gets the parameters
 * `[Opaque]`, so that it differs from the source's.
 */
interface Shaping<F, S extends Shape, Key> extends Edit {
  newArgs: IsAsRead<F, this, Fit<this, S, Key>, S, Key> extends true ? this["args"] : [Opaque];
  newResult: IsAny<this["returns"]> extends true ? any : ResultFor<this["returns"], S, Key>;
  usersRule: true;
}

/** Whether the overload `Each` fits the shape, comes out of it unchanged, and promises no more than the shape does. */
type IsAsRead<F, Each extends Signature, Fitted, S extends Shape, Key> = Fitted extends [infer Found extends Signature]
  ? IsUnchanged<InputOf<S, [Opaque], Found["returns"], Key>, OutputOf<S, [Opaque], Found["returns"], Key>> extends true
    ? PromisesNoMore<F, Each, Output<Found, S, Key>, ReadLastArgs<InputOf<S, [], Found["returns"], Key>>>
    : false
  : false;

type IsUnchanged<Input, Output> = IsInputWith<Input, Output, never> extends true ? Equal<Input, Output> : false;

/**
 * Whether the overload `Each` is true of `Given`, what the shape made of it. `Own` are the parameters that the shape spells
 * out. Without any, a constraint on `args` may still narrow them.
 *
 *   input: (...args) => boolean        () => boolean     true      () => true                  false
 *   input: (id: 1, ...args) => R       (id: 1) => 2      true      (id: number) => 2           false
 *   input: (id: 1, ...args) => R       a guard           false: the body may pass another `id` than its caller did
 */
type PromisesNoMore<F, Each extends Signature, Given extends Signature, Own extends ArgList> = [
  Given["returns"],
  Each["this"],
] extends [Each["returns"], Given["this"]]
  ? Own extends []
    ? Extends<Each["args"], Readonly<Given["args"]>>
    : Every<Interchangeable<Each["args"], Given["args"]> | Not<TakesAnyOf<F, Each["args"], Own> | IsGuard<F>>>
  : false;

/** Whether one of those parameters is `any` or a type parameter in the source, which a comparison takes for `any`. */
type TakesAnyOf<F, List extends ArgList, Own extends ArgList> = {
  [K in keyof Own]-?:
    | TakesCall<AsOverloaded<F>, WithAt<List, K, Opaque>>
    | TakesCall<AsOverloaded<F>, WithAt<List, K, Opaque[]>>
    | TakesAnyMember<F, List, K, PlainObjects<Own[K]>>;
}[number];

/**
 * The same for a member of an object that the shape spells out. A body may pass `{ value: 42 }` in place of its caller's
 * `{ value: T }`, so that `T` cannot be kept.
 */
type TakesAnyMember<F, List extends ArgList, K, Given, Key = keyof Given> = Key extends keyof Given
  ? TakesCall<AsOverloaded<F>, WithAt<List, K, Omit<Given, Key> & Record<Key, Unrelated>>>
  : never;

declare const unrelated: unique symbol;

/** Unlike `Opaque`, this is no `object`. */
type Unrelated = typeof unrelated;

/** What the shape makes of a source's result. One that does not fit stays as it is. */
type ResultFor<Result, S extends Shape, Key> =
  Fit<{ this: unknown; args: any[]; returns: Result }, S, Key> extends [infer Found extends Signature]
    ? ReadLastResult<OutputFor<Found, S, Key>>
    : Result;

/** Whether the overloads in `List` fit the `input` of `S`, and promise no more than it does. */
export type TakesAsItIs<F, List, S extends Shape> =
  IsBlank<InputOnly<S>> extends true ? true : ShapeKeeps<F, List, InputOnly<S>, PropertyKey>;
