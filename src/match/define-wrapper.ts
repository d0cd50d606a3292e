import type { NotInferred } from "../core/call-forms.js";
import type { WithAt } from "../core/confirm.js";
import type { AsOverloaded, Opaque } from "../core/generics.js";
import type { IdenticalNow, IsUnknown } from "../core/identical.js";
import type { ReadLastArgs } from "../core/read.js";
import type { ArgList } from "../core/signature.js";
import type { AfterFirst } from "../parts/tuple.js";
import type { MatchArgsError } from "../signature/error.js";
import type { CalledOn, ExtraOf, InputOf, OutputOf, Shape } from "../signature/shape.js";
import type { Wrapper } from "./wrapper.js";

/** A wrapper's body, which must work for any arguments and any result. */
type Body<S extends Shape, Extra extends ArgList> = <
  Arguments extends S["args"],
  Result extends S["returns"],
  Inferred extends S["inferred"],
>(
  fn: InputOf<S, Arguments, Result, PropertyKey, Inferred>,
  ...extra: ExtraOf<S, Arguments, Result, Inferred, Extra>
) => CalledOn<OutputOf<S, Arguments, Result, PropertyKey, Inferred>, unknown>;

/** A body without a shape. With `never` as its context, a parameter that has a default value takes that value's type. */
type MirroringBody<Extra extends ArgList = never> = <SourceArguments extends unknown[], SourceResult>(
  fn: (...args: SourceArguments) => SourceResult,
  ...extra: Extra
) => (this: unknown, ...args: SourceArguments) => SourceResult;

// While the compiler infers a call's type arguments, it gives `fn` and the wrapper different copies of the type
// parameters of `Body`. So where it infers the shape, types that allow as little as a type parameter stand in for them.
type StandInBody<
  S extends Shape,
  A extends ArgList = unknown[] extends S["args"] ? SourceArguments : [...S["args"]],
  Result = SourceResult & S["returns"],
  Inferred = StandIn<"the inferred type"> & S["inferred"],
> = (
  fn: InputOf<S, A, Result, PropertyKey, Inferred>,
  ...extra: ExtraOf<S, A, Result, Inferred, never>
) => CalledOn<OutputOf<S, A, Result, PropertyKey, Inferred>, unknown>;

// Two lengths, so that no body can name them all, and a first argument that may be missing.
type SourceArguments =
  [StandIn<"an argument">] | [undefined, StandIn<"a later argument">, ...StandIn<"a later argument">[]];

type SourceResult = StandIn<"the result">;

declare const primitive: unique symbol;

type StandIn<Role> = { readonly "match-args": Role } | typeof primitive;

/** The parameters after `fn`, with the body's type parameters erased. */
type AfterFn<Given> = AfterFirst<ReadLastArgs<Given>>;

type WrapperFor<Given, Extra extends ArgList> =
  HoldsFor<Given, Extra> extends true ? Wrapper<Shape, Extra> : MatchArgsError<NeedsExtra>;

// TypeScript 5.4 cannot instantiate a body that got its type parameters from the context, so there the second test fails
// too. All that it can still tell is whether a parameter is one of them, which among overloads it takes for `any`.
type HoldsFor<Given, Extra extends ArgList> = [Given] extends [MirroringBody<Extra>]
  ? true
  : [Given] extends [MirroringBody<any>]
    ? false
    : true extends { [K in keyof Extra]: IdenticalNow<Given, IsTypeParameterAt<Given, Extra, K>, true> }[number]
      ? false
      : true;

type IsTypeParameterAt<Given, Extra extends ArgList, K extends keyof Extra> =
  IsUnknown<Extra[K]> extends true
    ? AsOverloaded<(fn: any, ...extra: WithAt<Extra, K, Opaque>) => never> extends Given
      ? true
      : false
    : false;

type NeedsExtra = "A parameter after fn depends on the source. Declare it in the `extra` of a Shape.";

/**
 * Makes a reusable wrapper from its body, `(fn, ...extra) => wrapper`, and hands that very function back.
 *
 * The body is checked once, for any arguments and any result, and needs no cast. Without type arguments the wrapper
 * mirrors its source, and the extra parameters are inferred. To change the signature, give a `Shape`, and list those
 * parameters in its `extra` or after it: `defineWrapper<Later, [ms: number]>(…)`.
 * For a method, write a `function` and call `fn.apply(this, args)`.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { defineWrapper } from "match-args";
 *
 * const logged = defineWrapper((fn, label: string) => function (...args) {
 *   console.log(label, ...args);
 *   return fn.apply(this, args);
 * });
 * const text = logged(readFileSync, "read")("notes.txt", "utf8");
 * //=> string
 * ```
 */
export function defineWrapper<S extends Shape = never, Extra extends ArgList = []>(
  body: Body<NotInferred<S>, Extra>,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): Wrapper<NotInferred<S>, Extra>;
/** Makes a reusable wrapper whose shape an annotation gives, and infers the parameters after `fn`. */
export function defineWrapper<Given extends StandInBody<S>, S extends Shape = never>(
  body: Given,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): Wrapper<S, AfterFn<Given>>;
// No function fits this overload. It has no type argument to infer, so it can type the body's parameters for the next.
export function defineWrapper(body: MirroringBody & (new () => never)): never;
/** Makes a reusable wrapper that mirrors its source, and infers the parameters after `fn`. */
export function defineWrapper<Given extends MirroringBody>(body: Given): WrapperFor<Given, AfterFn<Given>>;
export function defineWrapper(body: unknown): unknown {
  return body;
}
