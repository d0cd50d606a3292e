import type { InferFrom } from "../../core/call-forms.js";
import type { HasOneSignature } from "../../core/count.js";
import type { IdenticalNow, IsAnyOrNever } from "../../core/identical.js";
import type { IsPlain } from "../../core/plain.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { MatchArgsError } from "../../rebuild/error.js";
import type { Shape } from "../../rebuild/shape.js";
import type { WrappedInGenericCode } from "../wrapper.js";
import type { IfKnown } from "./wrapper-gates.js";

// A body that holds the result in a type such as `Set<R>` has no shape that can be worked out. Its own generic signature
// still serves a source with one signature. These go in front of it, and take the sources that it would get wrong.

/** Keeps a source with overloads from being read as its last one. */
export interface RefusingOverloads<Extra extends ArgList> {
  <F = never>(
    this: IfKnown<F, [F, IsAnyOrNever<F> | HasOneSignature<F>] extends [AnyFunction, false] ? unknown : never>,
    fn: F,
    ...extra: Extra
  ): MatchArgsError<"Without a shape, this wrapper cannot keep each overload's result. Declare a Shape for it.">;
}

/** For a body that mirrors, and adds properties: keeps any source whole that is more than one plain signature. */
export interface MirroringOthers<Extra extends ArgList> {
  <F extends AnyFunction, A extends unknown[], Result, Anchor = unknown>(
    this: IdenticalNow<Anchor, IsPlain<F>, true> extends true ? never : unknown,
    fn: F | InferFrom<F, (...args: A) => Result>,
    ...extra: Extra
  ): WrappedInGenericCode<F, Shape, A, Result>;
}
