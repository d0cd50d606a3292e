import type { ContextOnly } from "../../core/both-types.js";
import type { InferFrom, NoSubtype } from "../../core/call-forms.js";
import type { Count } from "../../core/count.js";
import type { IdenticalNow } from "../../core/identical.js";
import type { Every, IsNever, Not } from "../../core/logic.js";
import type { IsPlain } from "../../core/plain.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { MatchArgsError } from "../../rebuild/error.js";
import type { Shape } from "../../rebuild/shape.js";
import type { Wrapper, WrapperCalls } from "../wrapper.js";
import type { IfOverloaded } from "./wrapper-gates.js";
import type { WrappedInGenericCode } from "./wrapper-result.js";
import type {
  AfterFn,
  CanBeRead,
  IsBareMirror,
  IsInstantiable,
  IsSecond,
  KeepsSource,
  Mirrors,
} from "./wrapper-traits.js";

// A wrapper whose signature cannot be read as a shape keeps its own type, which is right for a source with one signature.

/**
 * The type of a wrapper that has no reading:
 *
 *   it mirrors, and has no properties        `Wrapper`
 *   it hands back its source's type          its own
 *   it mirrors                               its own, after an overload that mirrors any source but one plain signature
 *   any other                                its own, after an overload that refuses a source with overloads
 *
 * @frozen MatchArgs_AsWritten
 */
export type AsWritten<Given, Extra extends ArgList = AfterFn<Given>> =
  IsBareMirror<Given> extends true
    ? Wrapper<Shape, Extra>
    : Mirrors<Given> extends false
      ? OwnType<Given>
      : IsInstantiable<Given> extends true
        ? (KeepsSource<Given> extends true ? unknown : MirroringOthers<Extra>) &
            ComparedAs<Given> &
            WrapperCalls<Shape, Extra>
        : Wrapper<Shape, Extra>;

/** @frozen MatchArgs_OwnType */
type OwnType<Given> = (KeepsSource<Given> extends true
  ? unknown
  : RefusingOverloads<any[], IsSecond<Given> extends true ? [first: unknown] : [], WhyUnread<Given>>) &
  ComparedAs<Given>;

type ComparedAs<Given> = Given & { readonly "match-args body"?: () => Given };

type WhyUnread<Given> =
  Count<Given> extends 1
    ? CanBeRead<Given> extends true
      ? "its signature holds the source's types in one that cannot be rebuilt"
      : "it has a type parameter or a constraint of its own"
    : "it has overloads itself";

/**
 * Keeps a source with overloads from being read as its last one.
 *
 * @frozen MatchArgs_RefusingOverloads
 */
export interface RefusingOverloads<
  Extra extends ArgList,
  Before extends ArgList = [],
  Why extends string = "its signature cannot be read",
> {
  <F = never, A extends ArgList = never>(
    this: IfOverloaded<F>,
    ...args: [...Before, fn: F | PassingContext<A>, ...extra: Extra]
  ):
    | MatchArgsError<`This wrapper cannot keep each overload's result: ${Why}. Declare a Shape for it.`>
    | InferFrom<F, (...args: A) => unknown>;
}

/** The compiler settles `logged((key) => …)` in the first overload that it tries, so that one must pass its context on. */
type PassingContext<A extends ArgList> = ((...args: A) => unknown) & ContextOnly;

/**
 * For a body that mirrors, and adds properties: keeps any source whole that is more than one plain signature.
 *
 * @frozen MatchArgs_MirroringOthers
 */
export interface MirroringOthers<Extra extends ArgList> {
  <F extends AnyFunction, A extends unknown[], Result, Anchor = unknown>(
    this: IdenticalNow<Anchor, IsPlain<F>, true> extends true ? never : unknown,
    fn: F | InferFrom<F, (...args: A) => Result>,
    ...extra: Extra
  ): WrappedInGenericCode<F, Shape, A, Result>;
}

/** What the last overload of `defineWrapper` asks of a wrapper: nothing, or the error. */
export type IfUsable<Given> = true extends
  | Every<IsInstantiable<Given> | TakesArguments<Given>>
  | Every<Mirrors<Given> | IsNever<keyof ReadLastResult<Given>>>
  ? NoSubtype
  : MatchArgsError<"Declare a Shape, as in defineWrapper<MyShape>(body). Without one, a body must pass (...args) on, and needs TypeScript 5.6 to change the result.">;

/** A function without parameters cannot pass its arguments on. */
type TakesArguments<Given, Output = ReadLastResult<Given>> = [Output] extends [AnyFunction]
  ? Not<IdenticalNow<Given, ReadLastArgs<Output>, []>>
  : false;
