import type { HasOneSignature } from "../../core/count.js";
import type { IsAnyOrNever } from "../../core/identical.js";
import type { IsNever } from "../../core/logic.js";
import type { Phase } from "../../core/phase.js";
import type { HasExtras } from "../../core/properties.js";
import type { AnyFunction, SignatureList } from "../../core/signature.js";
import type { OverloadsToEdit } from "../../rebuild/rebuild.js";
import type { IsBlank, Shape } from "../../rebuild/shape.js";
import type { AddedBy, OnlyAdds } from "../../rebuild/shape-changes.js";
import type { HasOutputProperties, TakesAsItIs, Wrapped } from "../../rebuild/wrapped.js";

// The `this` of each overload of `Wrapper`: `unknown` rules it in, and `never` rules it out. `F` is `never` in the
// compiler's first pass, which skips an inline function and a call to another wrapper. Each gate tests the shape first,
// which the compiler settles once for a wrapper and not at every call.

/**
 * Whether the source is read as a type.
 *
 *   overloads, under any shape that one of them fits                 unknown
 *   (value: unknown) => value is Date, under a shape that adds       unknown if it adds properties, or nothing
 *   (id: number) => Date, under a shape that returns a promise       never
 */
export type IfReadAsType<F, S extends Shape> =
  IsBlank<S> extends true
    ? Phase<F> extends "known"
      ? F extends AnyFunction
        ? unknown
        : never
      : never
    : OnlyAdds<S> extends true
      ? IfKnown<F, HasOneSignature<F> extends true ? IfBestKept<F, S, unknown, never> : IfFunction<Wrapped<F, S>>>
      : IfKnown<F, HasOneSignature<F> extends true ? never : IfFunction<Wrapped<F, S>>>;

/** `IfDeclared<Date>` is `unknown`. `IfDeclared<unknown>` and `IfDeclared<void>` are `never`. */
export type IfDeclared<This> = void extends This ? never : unknown;

/**
 * Whether the call may carry the source's type parameters over.
 *
 *   <T>(items: T[]) => T, or a source that is not typed yet      unknown
 *   overloads                                                    never
 *   one signature that is best kept as it is                     OnSecondRound, after the first overload has had its turn
 */
export type IfCarried<F, S extends Shape> =
  OnlyAdds<S> extends true
    ? IfKnown<F, IfOneSignature<F, IfBestKept<F, S, OnSecondRound, unknown>>>
    : IfKnown<F, IfOneSignature<F, unknown>>;

type IfOneSignature<F, Gate> = [F] extends [never] ? unknown : HasOneSignature<F> extends true ? Gate : never;

/**
 * The compiler goes through the overloads twice: first for one whose parameters are supertypes of the arguments, then
 * for one that they are assignable to. A call's `this` is `void`, which is assignable to this and no subtype of it.
 */
type OnSecondRound = {} | null | undefined;

/**
 * For a source with one signature, under a shape that keeps the parameters and at most adds to the result: `Then` if it is
 * best read as a type, and `Else` if it is best left to the compiler's inference.
 *
 *   the shape adds nothing to the result          `Then`: the source itself is the exact answer
 *   its output or the source has properties       `Then`: inference carries type parameters only between plain functions
 *   it adds `undefined`                           `Else`: inference gives the exact answer
 */
type IfBestKept<F, S extends Shape, Then, Else> = true extends
  | IsNever<AddedBy<S>>
  | HasOutputProperties<S>
  | HasExtras<F>
  ? TakesAsItIs<F, Extract<OverloadsToEdit<F>, SignatureList>, S> extends true
    ? Then
    : Else
  : Else;

export type IfKnown<F, Gate> = { open: never; known: Gate }[Phase<F>];

export type IfGenericCode<F> = { open: unknown; known: never }[Phase<F>];

type IfFunction<Type> = [Type] extends [AnyFunction] ? unknown : never;

/** Lets in a source that has overloads, or is a union of functions. */
export type IfOverloaded<F> = IfKnown<
  F,
  [F, IsAnyOrNever<F> | HasOneSignature<F>] extends [AnyFunction, false] ? unknown : never
>;
