import type { InferFrom, NoSubtype, NotInferred, NotSearched } from "../core/call-forms.js";
import type { MatchArgsError } from "../core/error.js";
import type { AnyResult, AwaitedResult, ReadingSecond, ReadingWrapper } from "../core/read-body.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Mentions } from "../rebuild/shapes/placeholders.js";
import type { HasShape, Shape } from "../rebuild/shapes/shape.js";
import type { AsWritten, IfUsable, IsSettledByType } from "./internal/as-written.js";
import type { BodyContext, GivenBody, StandInBody } from "./internal/bodies.js";
import type { AfterFn, WantsPromise } from "./internal/wrapper-traits.js";
import type { ForAnyArgs, Present, ProofOf, Reading, WithSourceSecond, WrapperFrom } from "./internal/written-shape.js";
import type { Wrapper } from "./wrapper.js";

// No one signature can both infer a body's own type and read it on placeholders, so `defineWrapper` has an overload for each way to
// understand a body. The first that takes the body decides. They are, in order:
//
//    1, 2      The shape is given, as a type argument or by an annotation.
//    3         Takes no body. It gives an untyped `fn` its type.
//    4         The body needs no reading, or would lose something in one.
//    5 to 9    The body is read, with its source first, or else second.
//    10        The body cannot be read, and keeps its own type.
//    11        The body is read on a source that returns a promise.
//    12        The body wants a promise and cannot be read; or it is no wrapper, which is an error.

// 1
/**
 * Makes a wrapper, `(fn, ...extra) => wrapped`, keep the overloads of its source, and hands that very function back.
 *
 * Pass one that is written with plain generics, one that a library declares, or a body without annotations, which needs
 * TypeScript 5.6 to change the result. The source is its first parameter, or else its second. For what a signature cannot
 * say, give a `Shape`, and list the extra parameters in its `extra` or after it: `defineWrapper<Bound, [id: 1]>(…)`.
 * For a method, write a `function` and call `fn.apply(this, args)`.
 *
 * @limit The compiler mistypes `&&` and a spread on the source's result, so a wrong body has a right one's type. Give it a shape.
 * @limit With a shape from an annotation, a body may call `toString` on a result that is `null`. On TypeScript 5.4, a parameter
 * such as `Map<string, ReturnType<typeof fn>>` takes any map. Pass the shape as a type argument.
 * @limit A function among the added properties returns the union of all overloads' results. Narrow that. Where the
 * results are erased, such a function takes none.
 * @limit The wrapper's own properties stay only if its result is bare, a promise or an array. Read them from the original.
 * @usage defineWrapper(body): Wrapper
 * @usage defineWrapper<S extends Shape, Extra = []>(body): Wrapper<S, Extra>
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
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
): [S] extends [never]
  ? any // A call that no overload takes has this result. As `any`, it adds no error wherever the wrapper is used.
  : NotSearched<Wrapper<S, Extra>, S>;
// 2
/** Makes a reusable wrapper whose shape an annotation gives, and infers the parameters after `fn`. */
export function defineWrapper<
  Given extends StandInBody<S, Extra>,
  S extends Shape = never,
  Extra extends ArgList = never,
>(
  body: Given,
  ..._: [S] extends [never] ? [otherOverload: never] : []
): NotSearched<Wrapper<S, AfterFn<Given>>, S> | InferFrom<Given, HasShape<S, Extra>>;
// 3. This overload is never chosen, since no body is also a constructor. It is here for a side effect: while the compiler
// tries it, it gives `fn` in `(fn) => …` the type from `BodyContext`, and `fn` keeps that type in the overloads below.
export function defineWrapper(body: BodyContext & (new () => never)): never;
// 4
/** Makes a reusable wrapper that mirrors its source, or that has type parameters of its own. */
export function defineWrapper<Given extends AnyFunction>(
  body: Given,
  ..._: IsSettledByType<Given> extends true ? [] : [otherOverload: never]
): AsWritten<Given>;
// 5
/** Makes a reusable wrapper from a signature that replaces `null` and `undefined`. */
export function defineWrapper<Output extends AnyFunction = never, Input = unknown, Extra extends ArgList = never>(
  body: ReadingWrapper<
    Input,
    Extra,
    Output,
    true extends Mentions<Output, AnyResult | AwaitedResult> ? ProofOf<Reading<Input, Extra, Output>, Present> : never
  >,
): WrapperFrom<Input, Extra, Output, Present>;
// 6
/** Makes a reusable wrapper from a signature over `any[]`. */
export function defineWrapper<Output extends AnyFunction = never, Input = unknown, Extra extends ArgList = never>(
  body: ReadingWrapper<Input, Extra, Output, ForAnyArgs & ProofOf<Reading<Input, Extra, Output>>>,
): WrapperFrom<Input, Extra, Output, unknown, unknown, any[]>;
// 7
/** Makes a reusable wrapper from its signature. */
export function defineWrapper<Output extends AnyFunction = never, Input = unknown, Extra extends ArgList = never>(
  body: ReadingWrapper<Input, Extra, Output, ProofOf<Reading<Input, Extra, Output>>>,
): WrapperFrom<Input, Extra, Output>;
// 8
/** Makes a reusable wrapper from a signature over `any[]` whose source is its second parameter. */
export function defineWrapper<
  Output extends AnyFunction = never,
  First = unknown,
  Input = unknown,
  Extra extends ArgList = never,
>(
  body: ReadingSecond<
    First,
    Input,
    Extra,
    Output,
    ForAnyArgs<[First]> & ProofOf<Reading<Input, Extra, Output>, unknown, unknown, [First]>
  >,
): WithSourceSecond<First, Reading<Input, Extra, Output>, any[]>;
// 9
/** Makes a reusable wrapper from a signature whose source is its second parameter. */
export function defineWrapper<
  Output extends AnyFunction = never,
  First = unknown,
  Input = unknown,
  Extra extends ArgList = never,
>(
  body: ReadingSecond<First, Input, Extra, Output, ProofOf<Reading<Input, Extra, Output>, unknown, unknown, [First]>>,
): WithSourceSecond<First, Reading<Input, Extra, Output>>;
// 10. Overload 11 would take some of these bodies too, and then give a wrapper that refuses every source without a promise.
/** Makes a reusable wrapper that has the type of its body, for sources with one signature. */
export function defineWrapper<Given extends AnyFunction>(
  body: Given & (WantsPromise<Given> extends true ? never : IfUsable<Given>),
): AsWritten<Given>;
// 11
/** Makes a reusable wrapper from a signature whose source is a type parameter that must return a promise. */
export function defineWrapper<Output extends AnyFunction = never, Input = unknown, Extra extends ArgList = never>(
  body: ReadingWrapper<
    Input,
    Extra,
    Output,
    unknown extends Input ? ProofOf<Reading<Input, Extra, Output>, unknown, Promise<unknown>> : never
  >,
): WrapperFrom<Input, Extra, Output, unknown, Promise<unknown>, any[]>;
// 12. Once four overloads have failed, the compiler reports the last alone.
export function defineWrapper<Given extends AnyFunction, S extends Shape = never>(
  body: [S] extends [never]
    ? IfUsable<Given> extends MatchArgsError<string>
      ? IfUsable<Given>
      : Given & NoSubtype
    : StandInBody<S>,
): [S] extends [never] ? AsWritten<Given> : Wrapper<S, AfterFn<Given>>;
export function defineWrapper(body: unknown): unknown {
  return body;
}
