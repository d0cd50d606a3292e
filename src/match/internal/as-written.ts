import type { ContextOnly } from "../../core/both-types.js";
import type { InferFrom, NoSubtype } from "../../core/call-forms.js";
import type { Count, HasOneSignature } from "../../core/count.js";
import type { MatchArgsError } from "../../core/error.js";
import type { Every, IdenticalNow, IsNever, Not } from "../../core/identical.js";
import type { IsPlain } from "../../core/plain.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { WithoutUnknownInputs } from "../../parts/without-unknown-inputs.js";
import type { InferredFrom, Shape } from "../../rebuild/shapes/shape.js";
import type { Wrapper } from "../wrapper.js";
import type { GuessAt } from "./guessed-shape.js";
import type { WrappedSource } from "./wrapper-call.js";
import type {
  AfterFn,
  BeforeSource,
  CanBeRead,
  HasUntypedExtra,
  IsBareMirror,
  IsInstantiable,
  IsNarrowing,
  KeepsSource,
  Mirrors,
} from "./wrapper-traits.js";
import type { IfOverloaded, ReadingOverloads } from "./written-shape.js";

// A wrapper that is not read keeps its own type, which is right for a source with one signature. An overload in front of
// it takes the sources of which that type would see only the last signature.

/** Whether the wrapper needs no reading, or would lose something in one. A reading drops the wrapper's own properties. */
export type IsSettledByType<Given> = true extends
  | (IsBareMirror<Given> extends true ? true : KeepsSource<Given>)
  | HasUntypedExtra<Given>
  ? true
  : CanBeRead<Given> extends true
    ? [keyof Given] extends [never]
      ? IsNarrowing<Given>
      : Not<IsNever<GuessAt<Given>>>
    : IsInstantiable<Given>;

/**
 * The type of a wrapper that is not read:
 *
 *   it is a mirror and no more               `Wrapper`
 *   it hands back its source's type          its own
 *   it can stand in for a mirror             its own, after an overload that mirrors
 *   any other                                its own, after an overload that goes by a proved guess, or else refuses
 */
export type AsWritten<Given> =
  HasUntypedExtra<Given> extends true
    ? MatchArgsError<"A parameter after the source has no type. Give it a type or a default.">
    : WithoutReading<Given, AfterFn<Given>>;

type WithoutReading<Given, Extra extends ArgList> =
  IsBareMirror<Given> extends true
    ? WithPropertiesOf<Wrapper<Shape, Extra>, Given>
    : KeepsSource<Given> extends true
      ? Given
      : Mirrors<Given> extends false
        ? OwnType<Given>
        : IsInstantiable<Given> extends true
          ? MirroringOthers<Extra, WithPropertiesOf<unknown, WithoutUnknownInputs<ReadLastResult<Given>>>> &
              ComparedAs<Given>
          : Wrapper<Shape, Extra>;

type OwnType<Given> = (IsNever<GuessAt<Given>> extends true
  ? RefusingOverloads<BeforeSource<Given>, WhyUnread<Given>>
  : ReadingOverloads<BeforeSource<Given>, GuessAt<Given>>) &
  ComparedAs<Given>;

type ComparedAs<Given> = Given & { readonly "match-args body"?: () => Given };

type WhyUnread<Given> =
  Count<Given> extends 1
    ? CanBeRead<Given> extends true
      ? "its signature holds the source's types in one that cannot be rebuilt"
      : "it has a type parameter or a constraint of its own"
    : "it has overloads itself";

/** Keeps a source with overloads from being read as its last one. */
interface RefusingOverloads<Before extends ArgList, Why extends string> {
  <F = never, A extends ArgList = never>(
    this: IfOverloaded<F>,
    ...args: [...Before, fn: F | PassingContext<A> | null | undefined, ...extra: any[]]
  ):
    | MatchArgsError<`This wrapper cannot keep each overload's result: ${Why}. Declare a Shape for it.`>
    | InferFrom<F, (...args: A) => unknown>;
}

/** The compiler settles `logged((key) => …)` in the first overload that it tries, so that one must pass its context on. */
type PassingContext<A extends ArgList> = ((...args: A) => unknown) & ContextOnly;

/**
 * An overload for a wrapper that leaves the calls as they are, and adds the properties in `Added`. It takes a source with overloads.
 * If there are such properties, it takes a generic source too, because the compiler drops the source's type parameters from a result that has
 * any: `bagged(first)([true])` in match/inferred-as-written.ts would be `unknown`, and not `boolean`.
 */
interface MirroringOthers<Extra extends ArgList, Added> {
  readonly "match-args shape"?: InferredFrom<Shape, Extra>;
  <F extends AnyFunction, A extends unknown[], Result, Anchor = unknown>(
    this: IdenticalNow<Anchor, unknown extends Added ? HasOneSignature<F> : IsPlain<F>, true> extends true
      ? never
      : unknown,
    fn: F | InferFrom<F, (...args: A) => Result>,
    ...extra: Extra
  ): WithPropertiesOf<WrappedSource<F, Shape, A, Result>, Added>;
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
