import type { Unmeasured } from "../core/compared-by-member.js";
import type { ArgList } from "../core/signature.js";
import type { ComparedKind, InferredFrom, Shape } from "../rebuild/shapes/shape.js";
import type { ComparedBody, ComparedResult } from "./internal/bodies.js";
import type { WrapperCall } from "./internal/wrapper-call.js";

/**
 * A reusable wrapper: it takes any function that fits the shape `S`, then the shape's `extra` or the arguments in `Extra`.
 *
 * It is one generic signature, so it goes wherever a plain generic function does, as through `pipe` or `map`. It keeps the type
 * parameters of a single signature, and types an inline callback. An overload keeps its own if the shape leaves it as it is, or
 * only adds to its result; otherwise it is as in `Reshape`. `defineWrapper` makes one; use the type to declare one.
 *
 * @limit If a later overload takes the calls of one that does not fit, those calls compile, and give a `MatchArgsError`: no
 * overload can refuse a call that a later one takes. Call the source itself for such an overload.
 * @limit Generic overloads may all be erased, here and in `Remote`: if one returns `any`, `unknown` or a `PromiseLike`, or if
 * the same call suits an overload that the wrapper changes or refuses. Wrap one signature, as in
 * `retry(<T>(key: string) => load<T>(key))`.
 * @limit Under a wrapper that changes nothing, as in `_.map(object, logged((value) => …))`, the first generic overload of `map`
 * types `value`. If wrongly, annotate it. So too `limit` in `logged((limit = 10) => …)`, which is `unknown` without a context.
 * @limit Two wrappers whose results both have a conditional type or a class are compared on samples alone, so they pass for each other
 * if they differ on just one class. No type can refuse that, since between two uses of one interface the compiler puts `any` for each
 * type parameter. Compare what they give for that class.
 * @limit If the wrapper supplies `user` to `<T extends User>(user: T) => T`, the result is `unknown`. With `Promise<T>` the source is
 * refused. Fix the type argument.
 * @limit In generic code, overloads that fit `input` only by a constraint, as a result `T extends Promise<1>` does, cannot be called.
 * Wrap one signature.
 * @limit Each wrapper around a type parameter doubles what `declaration` writes. Apply `defineWrapper((fn) => a(b(fn)))`.
 * @example
 * ```ts
 * interface Later extends Shape {
 *   output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
 * }
 * declare const later: Wrapper<Later, [ms: number]>;
 * declare function first<T>(items: T[]): T;
 *
 * const firstLater = later(first, 10);
 * //=> <T>(items: T[]) => Promise<Awaited<T>>
 * ```
 */
export interface Wrapper<S extends Shape = Shape, Extra extends ArgList = []> extends WrapperCall<S, Extra, []> {
  readonly "match-args"?: Unmeasured<S | Extra>;
  readonly "match-args result"?: ComparedResult<S>;
  /** Never there at run time. It lets one wrapper stand in for another only if its body could. */
  readonly "match-args body"?: ComparedBody<S, Extra>;
  readonly "match-args kind"?: ComparedKind<S>;
  readonly "match-args shape"?: InferredFrom<S, Extra>;
}
