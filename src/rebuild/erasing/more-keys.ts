import type { OverloadFits } from "../../core/by-position.js";
import type { WithAt } from "../../core/confirm.js";
import type { TakesCall } from "../../core/fallback-overload.js";
import type { IsGenericOrGuard, Opaque } from "../../core/generics.js";
import type { Identical, IdenticalNow, IsNever } from "../../core/identical.js";
import type { AnyFunction, ArgList, Signature } from "../../core/signature.js";
import type { Fill, PlainObjects, Primitive, WithoutIndex } from "../../parts/objects.js";

// An object literal may have more keys than a type parameter's constraint, but not more than a parameter's type. So:
//
//   <Row extends { id: 1 }>(row: Row)     is erased to     (row: { id: 1 } | ({ id: 1 } & { [key: string]: unknown }))

/** `Args`, the parameters of the overload `Each`, with more keys allowed where one is a type parameter or an array of it. */
export type OpenToMoreKeys<F, Each extends Signature, Args> =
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
