import type { InferFrom, NoSubtype, NotInferred } from "../core/call-forms.js";
import type { WithAt } from "../core/confirm.js";
import type { AsOverloaded, Opaque } from "../core/generics.js";
import type { Extends, IdenticalNow, Interchangeable, IsUnknown, Not, Some } from "../core/identical.js";
import type { ReadLastArgs, ReadLastResult } from "../core/read.js";
import type { ReadingBody } from "../core/read-body.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { WithPropertiesOf } from "../parts/objects.js";
import type { AfterFirst } from "../parts/tuple.js";
import type { MatchArgsError } from "../rebuild/error.js";
import type { Shape } from "../rebuild/shape.js";
import type { GivenBody, MirroringBody, StandInBody } from "./internal/bodies.js";
import type { Present, ProofOf, ShapeOfBody } from "./internal/shape-of-body.js";
import type { MirroringOthers, RefusingOverloads } from "./internal/unread-body.js";
import type { Wrapper, WrapperCalls } from "./wrapper.js";

/** The parameters after `fn`, with the body's type parameters erased. */
type AfterFn<Given> = AfterFirst<ReadLastArgs<Given>>;

type WrapperFor<Given, Extra extends ArgList> =
  HoldsFor<Given, Extra> extends true ? Wrapper<Shape, Extra> : MatchArgsError<NeedsExtra>;

/**
 * Whether the body works with `Extra`, its erased parameters, for every source.
 *
 *   (fn, label: string)     true          (fn, fallback: ReturnType<typeof fn>)     false
 *
 * TypeScript 5.4 cannot instantiate a body that got its type parameters from the context, so there the second test fails
 * too. All that it can still tell is whether a parameter is one of them, which among overloads it takes for `any`.
 */
type HoldsFor<Given, Extra extends ArgList> = [Given] extends [MirroringBody<Extra>]
  ? true
  : [Given] extends [MirroringBody<any>]
    ? false
    : Not<Some<{ [K in keyof Extra]: IdenticalNow<Given, IsTypeParameterAt<Given, Extra, K>, true> }[number]>>;

type IsTypeParameterAt<Given, Extra extends ArgList, K extends keyof Extra> =
  IsUnknown<Extra[K]> extends true
    ? Extends<AsOverloaded<(fn: any, ...extra: WithAt<Extra, K, Opaque>) => never>, Given>
    : false;

/** A body that keeps the parameters, whatever it returns. */
type ForwardingBody = <A extends unknown[], R>(
  fn: (...args: A) => R,
  ...extra: never
) => (this: unknown, ...args: A) => unknown;

/** A function without parameters cannot pass its arguments on. */
type TakesArguments<Made> = Interchangeable<ReadLastArgs<Made>, []> extends true ? never : unknown;

/** The type of a body that no shape describes: its own, with what it needs beside it. */
type AsWritten<Given, Extra extends ArgList = AfterFn<Given>> = [Given] extends [MirroringBody]
  ? [Given, HoldsFor<Given, Extra>] extends [ForwardingBody, true]
    ? MirroringOthers<Extra> & ComparedAs<Given> & WrapperCalls<Shape, Extra>
    : WrapperFor<Given, Extra>
  : RefusingOverloads<Extra> & ComparedAs<Given>;

type ComparedAs<Given> = Given & { readonly "match-args body"?: () => Given };

/** A call that no overload takes has the first one's result. As `any`, it adds no error wherever the wrapper is used. */
type AnyAfterFailure<S, Result> = [S] extends [never] ? any : Result;

type NeedsShape =
  "Declare a Shape, as in defineWrapper<MyShape>(body). Without one, a body must pass (...args) on, and needs TypeScript 5.6 to change the result.";

type NeedsExtra = "A parameter after fn depends on the source. Declare it in the `extra` of a Shape.";

// Which body takes which overload of `defineWrapper`:
//
// | Body                                                       | Overload     |
// | ---------------------------------------------------------- | ------------ |
// | With a shape as a type argument, or from an annotation     | 1, 2         |
// | Any other gets the types of its parameters from, and fails | 3            |
// | Returns what `fn` returns, and has no properties           | 4            |
// | Has a shape that can be worked out                         | 5, 6         |
// | Passes its arguments on, and no more can be said           | 7            |
// | None of those                                              | 8, the error |

/**
 * Makes a reusable wrapper from its body, `(fn, ...extra) => wrapper`, and hands that very function back.
 *
 * The body is checked once, for any arguments and any result, and needs no cast. Its result, its properties and its
 * extra parameters are inferred; to change the result so needs TypeScript 5.6. To change the parameters or to limit the
 * sources, give a `Shape`, and list the extra parameters in its `extra` or after it: `defineWrapper<Bound, [id: 1]>(…)`.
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
  body: GivenBody<NotInferred<S>, Extra>,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): AnyAfterFailure<S, Wrapper<NotInferred<S>, Extra>>;
/** Makes a reusable wrapper whose shape an annotation gives, and infers the parameters after `fn`. */
export function defineWrapper<
  Given extends StandInBody<S, Extra>,
  S extends Shape = never,
  Extra extends ArgList = never,
>(
  body: Given,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): Wrapper<S, AfterFn<Given> | InferFrom<Given, Extra>>;
// No function fits this overload. It has no type argument to infer, so it can type the body's parameters for the next.
export function defineWrapper(body: MirroringBody & (new () => never)): never;
/** Makes a reusable wrapper that mirrors its source, and infers the parameters after `fn`. */
export function defineWrapper<Given extends MirroringBody>(
  body: Given,
  ..._: [keyof ReadLastResult<Given>] extends [never] ? [] : [otherOverload: never]
): WrapperFor<Given, AfterFn<Given>>;
/** Makes a reusable wrapper whose result is worked out from a body that replaces `null` and `undefined`. */
export function defineWrapper<Made extends AnyFunction, Extra extends ArgList = never>(
  body: ReadingBody<Made, Extra, ProofOf<Made, Extra, Present> & TakesArguments<Made>>,
): Wrapper<ShapeOfBody<ReadLastResult<Made>, WithPropertiesOf<unknown, Made>, Present>, Extra>;
/** Makes a reusable wrapper whose result is worked out from its body. */
export function defineWrapper<Made extends AnyFunction, Extra extends ArgList = never>(
  body: ReadingBody<Made, Extra, ProofOf<Made, Extra, unknown> & TakesArguments<Made>>,
): Wrapper<ShapeOfBody<ReadLastResult<Made>, WithPropertiesOf<unknown, Made>, unknown>, Extra>;
/** Makes a reusable wrapper that has the type of its body, for sources with one signature. */
export function defineWrapper<Given extends MirroringBody | ForwardingBody>(
  body: Given & NoSubtype & TakesArguments<ReadLastResult<Given>>,
): AsWritten<Given>;
// Once four overloads have failed, the compiler reports the last alone.
export function defineWrapper<Given extends StandInBody<S>, S extends Shape = never>(
  body: [S] extends [never] ? MatchArgsError<NeedsShape> : Given,
): Wrapper<S, AfterFn<Given>>;
export function defineWrapper(body: unknown): unknown {
  return body;
}
