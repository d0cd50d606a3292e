import type { Assemble } from "../core/assemble.js";
import type { CallsAreAssignable } from "../core/assignable.js";
import type { OverloadFits } from "../core/by-position.js";
import type { WithAt } from "../core/confirm.js";
import type { Count } from "../core/count.js";
import type { TakesCall } from "../core/fallback-overload.js";
import type { IsGenericOrGuard, Opaque, ReadsWhole } from "../core/generics.js";
import type { Every, Extends, Identical, IdenticalNow, IsNever, Not } from "../core/identical.js";
import type { HasExtras } from "../core/properties.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../core/signature.js";
import type { Bivariant, IsMethod } from "../core/variance.js";
import type { Fill, PlainObjects, Primitive, WithoutIndex } from "../parts/objects.js";
import type { CallbacksIn } from "../parts/tuple.js";
import type { EditEach, SetResult } from "./edit.js";

// Reading turns a type parameter into its constraint. That is harmless in `items: T[]`, but `listener: (item: T) => void`
// now wants a listener for every `unknown`. These types loosen the erased signature, so that it takes narrower ones again.

/** The signatures of `F`, with each generic overload's callbacks open to narrower parameters. */
export type WithOpenCallbacks<F, List extends SignatureList> = { [K in keyof List]: OpenOverload<F, List[K], List> };

// Written as an object, the entry would keep its conditional types, and each later comparison would work them out again.
type OpenOverload<F, Each extends Signature, List> = Signature<
  Each["this"],
  OpenToMoreKeys<F, Each, NeedsOpening<F, Each, List> extends true ? OpenCallbacks<Each["args"]> : Each["args"]>,
  IsLostResult<F, Each> extends true ? unknown : Each["returns"]
>;

type NeedsOpening<F, Each extends Signature, List> =
  IsNever<CallbacksIn<Each["args"]>> extends true
    ? false
    : Every<IsGenericOrGuard<F, Each> | (List extends [unknown] ? Not<ErasureIsSafe<F, List>> : true)>;

/**
 * Whether a result reads as `never` only because of erasing, which would claim that the call cannot end. In `<T, K
 * extends keyof T>(row: T, key: K) => T[K]`, both `K` and the result read as `never`.
 *
 * `F` is compared with a type of two signatures, for which the compiler takes type parameters for `any`. Only a result
 * that was declared as `never` then still fits `never`.
 */
type IsLostResult<F, Each extends Signature> =
  IdenticalNow<F, Each["returns"], never> extends true
    ? Not<Extends<F, { (...args: Each["args"]): never; (...args: Each["args"]): never }>>
    : false;

export type OpenCallbacks<List> = { [K in keyof List]: OpenCallback<List[K]> };

type OpenCallback<Type> = Type extends (this: infer This, ...args: infer Args extends ArgList) => infer Result
  ? [ReadsWhole<Type>, Count<Type>, IsMethod<Type>, HasExtras<Type>] extends [true, 1, false, false]
    ? Bivariant<Args, Result, This>
    : Type
  : Type;

/** Whether the compiler finds that the erased signatures take every call of `F`. */
export type ErasureIsSafe<F, List> = CallsAreAssignable<
  Assemble<Extract<EditEach<List, SetResult<never>>, SignatureList>>,
  F
>;

// An object literal may have more keys than a type parameter's constraint, but not more than a parameter's type. So:
//
//   <Row extends { id: 1 }>(row: Row)     is erased to     (row: { id: 1 } | ({ id: 1 } & { [key: string]: unknown }))

/** `Args`, the parameters of the overload `Each`, with more keys allowed where one is a type parameter or an array of it. */
type OpenToMoreKeys<F, Each extends Signature, Args> =
  IsGenericOrGuard<F, Each> extends true ? OpenAt<F, Args, InferredPositions<F, Each>> : Args;

// A type parameter of the surrounding code may leave open whether there are any `Positions`, which counts as a no.
type OpenAt<F, Args, Positions> =
  IdenticalNow<F, IsNever<Positions>, false> extends true
    ? { [K in keyof Args]: K extends Positions ? WithMoreKeys<Args[K]> : Args[K] }
    : Args;

/**
 * The positions of the parameters that are a type parameter, or an array of one. `Whole` is a second copy of the list,
 * because at a rest parameter the mapped type replaces `Args` with that parameter alone.
 */
type InferredPositions<F, Each extends Signature, Args extends ArgList = Each["args"], Whole extends ArgList = Args> = {
  [K in keyof Args]-?: true extends IsInferredObject<F, Each, Fill<Whole, never>, K, Args[K]> ? K : never;
}[number];

/**
 * Whether the parameter at `K`, which reads as `Type`, is a type parameter with a constraint. `Opaque` fits there only if
 * the compiler takes the parameter for `any`. It does so for `Prefs[Key]` too. The last test rules that out:
 * with `never` for all other arguments, `Prefs[Key]` takes nothing.
 */
type IsInferredObject<F, Each extends Signature, Nevers extends ArgList, K, Type> = unknown extends Type
  ? false
  : Type extends Primitive | AnyFunction
    ? false
    : OverloadFits<F, Each, WithAt<Nevers, K, Type extends ArgList ? Opaque[] : Opaque>> extends true
      ? TakesCall<F, WithAt<Nevers, K, Type>>
      : false;

// A mapped type would spell out each member of `Row[] & Brand`, so such a list stays as it is.
type WithMoreKeys<Type> = Type extends ArgList
  ? Fill<Type, 0> extends ArgList
    ? { [K in keyof Type]: OrMoreKeys<Type[K]> }
    : Type
  : OrMoreKeys<Type>;

type OrMoreKeys<Type> = string extends keyof Type ? Type : Type | (PlainObjects<Type> & { [key: string]: unknown });

/** `Type` as it was before `WithMoreKeys`, for an edit of the keys themselves. */
export type WithoutMoreKeys<Type> =
  Identical<WithMoreKeys<WithoutIndex<Type, string>>, Type> extends true ? WithoutIndex<Type, string> : Type;
