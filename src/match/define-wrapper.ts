import type { NotInferred } from "../core/call-forms.js";
import type { ReadLastArgs } from "../core/read.js";
import type { ArgList } from "../core/signature.js";
import type { AfterFirst } from "../parts/tuple.js";
import type { CalledOn, InputOf, OutputOf, Shape } from "../signature/shape.js";
import type { Wrapper } from "./wrapper.js";

/** A wrapper's body, which must work for any arguments and any result. */
type Body<S extends Shape, Extra extends ArgList> = <Arguments extends unknown[], Result>(
  fn: InputOf<S, Arguments, Result>,
  ...extra: Extra
) => CalledOn<OutputOf<S, Arguments, Result>, unknown>;

// While the compiler infers a call's type arguments, it gives `fn` and the wrapper different copies of the type
// parameters of `Body`. There, types that nothing else is assignable to stand in for them.
type StandInBody<S extends Shape> = (
  fn: InputOf<S, [SourceArgument, ...LaterArgument[]], SourceResult>,
  // With `never` as its context, a parameter that has a default value takes that value's type.
  ...extra: never
) => CalledOn<OutputOf<S, [SourceArgument, ...LaterArgument[]], SourceResult>, unknown>;

type SourceArgument = { readonly "match-args": "the first of any arguments" };

type LaterArgument = { readonly "match-args": "a later one of any arguments" };

type SourceResult = { readonly "match-args": "any result" };

/**
 * Makes a reusable wrapper from its body, `(fn, ...extra) => wrapper`, and hands that very function back.
 *
 * The body is checked once, for any arguments and any result, and needs no cast. Without type arguments the wrapper
 * mirrors its source, and the extra parameters are inferred. To change the signature, give a `Shape` and those
 * parameters: `defineWrapper<Later, [ms: number]>(…)`. For a method, write a `function` and call `fn.apply(this, args)`.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { defineWrapper } from "match-args";
 *
 * const logged = defineWrapper((fn, label: string) => (...args) => {
 *   console.log(label, ...args);
 *   return fn(...args);
 * });
 * const text = logged(readFileSync, "read")("notes.txt", "utf8");
 * //=> string
 * ```
 */
export function defineWrapper<S extends Shape = never, Extra extends ArgList = []>(
  body: Body<NotInferred<S>, Extra>,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): Wrapper<NotInferred<S>, Extra>;
/** Makes a reusable wrapper that mirrors its source, and infers the parameters after `fn`. */
export function defineWrapper<Given extends StandInBody<S>, S extends Shape = Shape>(
  body: Given,
): Wrapper<S, AfterFirst<ReadLastArgs<Given>>>;
export function defineWrapper(body: unknown): unknown {
  return body;
}
