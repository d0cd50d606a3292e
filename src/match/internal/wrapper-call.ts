import type { HoldsNow, IsKnown } from "../../core/assignable.js";
import type { InferFrom } from "../../core/call-forms.js";
import type { Count, HasOneSignature } from "../../core/count.js";
import type { IdenticalNow, IsAnyOrNever, IsNever, IsUnknown, Not, OrElse } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { HasExtras } from "../../core/properties.js";
import type { ReadLastThis } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { CallsInside, Unwrapped, Wrapped } from "../../core/wrapped.js";
import type { OpenArgs, OpenResult } from "../../edit/reshape.js";
import type { Failure } from "../../parts/members.js";
import type {
  AsCallersPass,
  CalledOn,
  InputOnly,
  IsBlank,
  MentionsThis,
  OutputOf,
  Shape,
  WithInferred,
} from "../../rebuild/shapes/shape.js";
import type { Carries, KeepsCalls, OnlyAdds } from "../../rebuild/shapes/traits.js";
import type { WrappedOverloads } from "../../rebuild/shapes/wrapped.js";
import type { ExtraFor } from "./extra-arguments.js";
import type { PlainSource, SourceBound, SourceParameter } from "./source-parameter.js";

// A wrapper has one signature, because only then does the compiler treat it as a value, in `pipe` or `map`. It is the plain generic
// one, `<A, Result>(fn: (...args: A) => Result)`, with the source's whole type inferred beside it. Where `A` and `Result` say all that the
// source says, they make the result. Otherwise the source goes down the ladder.

/**
 * The signature of a wrapper with the shape `S`, whose source comes after the parameters in `Before`.
 *
 *   F          the source. It is `never` while an inline function waits for its types
 *   This       what the context of the call wants of an inline function
 *   Now        settled by every call, even one in generic code. Until then, the types below show their plain form
 */
export interface WrapperCall<S extends Shape, Extra extends ArgList, Before extends ArgList> {
  <
    F extends SourceBound<F, S, A, Result, Inferred, This, Now> = never,
    A extends Readonly<S["args"]> = S["args"],
    Result extends S["returns"] = S["returns"],
    Inferred extends S["inferred"] = S["inferred"],
    This = unknown,
    Now = true,
  >(
    this: IfSomeOverloadFits<F, S, Now>,
    ...args: [
      ...Before,
      fn: SourceParameter<F, S, A, Result, Inferred, This, Now>,
      ...extra: ExtraFor<F, S, A, Result, Inferred, Extra, Now>,
    ]
  ): Carries<S> extends true
    ? Wrapped<Outcome<F, S, A, Result, Inferred, This, Now>>
    : KeepsCalls<S> extends true
      ? WrappedSource<F, S, A, Result> | InferFrom<Now, (this: This, ...args: A) => Result>
      :
          | Outcome<F, S, A, Result, Inferred, This, Now>
          | InferFrom<Now, CalledOn<PlainOutcome<S, A, Result, Inferred>, This>>;
}

/** Refuses a source with overloads of which none fits. The plain form alone may take it, with `any` for its type parameters. */
type IfSomeOverloadFits<F, S extends Shape, Now> =
  IsBlank<InputOnly<S>> extends true
    ? unknown
    : HoldsNow<Now, HasNoFit<F, S>> extends true
      ? WrappedOverloads<F, S>
      : unknown;

type HasNoFit<F, S extends Shape> = true extends IsNever<F> | HasOneSignature<F>
  ? false
  : Not<IsNever<Extract<WrappedOverloads<F, S>, Failure>>>;

/** The wrapped function, by the kind of call. `Plain` is a type parameter so that it is worked out once for a wrapper, and not in each call. */
type Outcome<
  F extends AnyFunction,
  S extends Shape,
  A extends ArgList,
  Result,
  Inferred,
  This,
  Now,
  Plain = PlainOutcome<S, A, Result, Inferred>,
> = {
  uncalled: CalledOn<Plain, This>;
  generic: InGenericCall<F, WithInferred<S, Inferred>, A, Result>;
  plain: Plain;
  whole: UnlessWaiting<F, S, WrappedOverloads<Unwrapped<F>, WithInferred<S, Inferred>>, Plain>;
}[KindOfCall<F, OnlyAdds<S, never> extends true ? never : PlainSource<S, A, Result, Inferred, unknown>, Now>];

/**
 * `Laddered`, unless the source has one signature and the ladder has no answer without knowing a type parameter. The compiler then carries that type parameter over
 * only to the plain form: under an `input` of its own, `<T extends string>(value: T) => T` would give a function that cannot be called.
 */
type UnlessWaiting<F, S extends Shape, Laddered, Plain> =
  HasOneSignature<F> extends true
    ? HoldsNow<F, Not<IsNever<Laddered>>> extends true
      ? Laddered
      : true extends IsUnknown<ReadLastThis<F>> | MentionsThis<S>
        ? Plain
        : CalledOn<Plain, ReadLastThis<F>>
    : Laddered;

/**
 * `A` and `Result` say all that the source says if they make up its one signature, `Spoken`, which an intersection then has just once.
 * A union whose members differ in that count has the count `never`.
 * `Spoken` is `never` where the shape changes nothing: the source's own signature is better then, since it has the JSDoc. Without
 * `NoInfer`, the context of the call would infer `Now`, as in lodash's `flow`.
 */
type KindOfCall<F, Spoken, Now> = {
  open: "uncalled";
  known: {
    open: "generic";
    known: IsAnyOrNever<F & Spoken> extends true
      ? [F] extends [never]
        ? "plain"
        : "whole"
      : IdenticalNow<F, Count<F & Spoken>, 1> extends true
        ? "plain"
        : "whole";
  }[Phase<IsKnown<CallsInside<F>>>];
}[Phase<NoInfer<Now>>];

type PlainOutcome<S extends Shape, A extends ArgList, Result, Inferred> = OutputOf<
  S,
  AsCallersPass<S, A>,
  Result,
  PropertyKey,
  Inferred
>;

/**
 * What a wrapper that leaves the calls as they are gives. Most sources need no step at all. While the user has yet to write one, `F` is
 * `never`, and signature help shows the plain form.
 */
export type WrappedSource<
  F extends AnyFunction,
  S extends Shape,
  A extends ArgList,
  Result,
  AddsNothing = IsBlank<S>,
> = {
  open: InGenericCall<F, S, A, Result>;
  known: (AddsNothing extends true ? HasExtras<F> : true) extends false
    ? F
    : WrappedOverloads<OrElse<F, (...args: A) => Result>, S>;
}[Phase<AddsNothing extends true ? F : CallsInside<F>>];

/**
 * The wrapped function while `F` is a type parameter. It has one signature for `F`, and one for the `A` and `Result` of its constraint:
 *
 *   F extends (key: string) => number     (...args: Args<F>) => Returns<F>   and   (key: string) => number & Returns<F>
 *
 * A wrapper around this one reads only the second. So where the constraint says nothing, that takes `Args<F>` too.
 */
type InGenericCall<F extends AnyFunction, S extends Shape, A extends ArgList, Result> = OutputOf<
  S,
  OpenArgs<F, S>,
  OpenResult<F, S>
> &
  OutputOf<S, A | (unknown extends Result ? OpenArgs<F, S> : never), Result & OpenResult<F, S>>;
