import type { HasOneSignature } from "../../core/count.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Identical, IdenticalNow } from "../../core/identical.js";
import type { Every, Extends, IsNever, Not, Some } from "../../core/logic.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyArgument, AnyResult } from "../../core/read-body.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { Shape } from "../../rebuild/shape.js";
import type { Wrapper } from "../wrapper.js";
import type { TypedApply } from "./bodies.js";
import type { ExtraFor } from "./extra-arguments.js";
import type { Filling, Mentions, Substituted, SubstitutedCall, SubstitutedList } from "./placeholders.js";
import type { IfOverloaded } from "./wrapper-gates.js";
import type { Wrapped } from "./wrapper-result.js";
import type { AfterFn } from "./wrapper-traits.js";

// A wrapper's signature, read on a source of placeholders, is a guess at what it is for any source. The guess counts only if
// the generic wrapper is assignable to it:
//
//   the wrapper   (fn) => async (...args) => ({ value: await fn(...args) })
//   the reading   (fn: (...args: AnyArgument[]) => AnyResult) => (...args: AnyArgument[]) => Promise<{ value: AwaitedResult }>
//   the proof     <A, R>(fn: (...args: A) => R) => (...args: A) => Promise<{ value: Awaited<R> }>
//
// That is one way. The other holds because the wrapper has no further type parameter, which wrapper-traits.ts makes sure of, and
// because no part of the reading is dropped. Two things leave no trace in a reading, so each is tried in a proof of its own:
// that a `??` has taken `null` away, which is `Kept`, and that a type parameter wants a promise, which is `Most`.

/** Any value but `null` and `undefined`, where the compiler tells them apart. */
export type Present = undefined extends string ? unknown : {};

/**
 * The shape of a wrapper that was read as `Read`, which is `(fn: Input, ...extra: Extra) => Output`.
 *
 * @frozen MatchArgs_ShapeOf
 */
export interface ShapeOf<Read, Kept = unknown, Most = unknown> extends Shape {
  returns: Most;
  input: Identical<SourceIn<Read>, (...args: AnyArgument[]) => AnyResult> extends true
    ? AnyFunction
    : SubstitutedCall<SourceIn<Read>, FillingFor<Read, this["args"], this["returns"], unknown, false>>;
  output: SubstitutedOutput<ReadLastResult<Read>, FillingFor<Read, this["args"], this["returns"], Kept, true>>;
  extra: true extends Mentions<AfterFn<Read>>
    ? SubstitutedList<AfterFn<Read>, FillingFor<Read, this["args"], this["returns"], unknown, false>>
    : ArgList;
}

/** The `Wrapper` for a reading. Parameters that do not depend on the source cost less as its second type argument. */
export type WrapperFrom<Input, Extra extends ArgList, Output, Kept = unknown, Most = unknown> =
  DependsOnSource<Extra> extends true
    ? Wrapper<ShapeOf<Reading<Input, Extra, Output>, Kept, Most>>
    : Wrapper<ShapeOf<Reading<Input, [], Output>, Kept, Most>, Extra>;

/**
 * Whether a placeholder is in `Extra`. A type parameter of the surrounding code leaves this open, which counts as a no.
 * If that is wrong, the proof fails.
 */
type DependsOnSource<Extra> = IdenticalNow<Extra, Some<Mentions<Extra>>, true>;

// The conditional keeps this name off a hover.
export type Reading<Input, Extra extends ArgList, Output> = TypedApply extends Input
  ? (fn: (...args: AnyArgument[]) => AnyResult, ...extra: Extra) => Output
  : (fn: Input, ...extra: Extra) => Output;

type SourceIn<Read> = ReadLastArgs<Read>[0];

/** Under `fn: () => Promise<R>`, only the awaited result is read, and `this["returns"]` stands for that. */
type FillingFor<Read, A, R, Kept, Settles> =
  true extends Mentions<SourceIn<Read>, AnyResult>
    ? Filling<A, R, Awaited<R>, Kept, Settles>
    : Filling<A, Promise<R>, R, Kept, Settles>;

// The conditional keeps this name off a hover.
type SubstitutedOutput<Output, With extends Filling> = With extends unknown
  ? SubstitutedCall<Output, With> & Substituted<WithPropertiesOf<unknown, Output>, With>
  : never;

/** What a wrapper must be assignable to for `Read` to be true of it, with the parameters in `Before` ahead of its source. */
export type ProofOf<Read, Kept = unknown, Most = unknown, Before extends ArgList = []> =
  IsComplete<Read, Before> extends true ? Written<Read, Kept, Most, Before, false> : never;

/** A reading must have the source's arguments on both sides, and a result that can be built again. */
type IsComplete<Read, Before extends ArgList, Output = ReadLastResult<Read>> = Every<
  | Some<Mentions<ReadLastArgs<SourceIn<Read>>, AnyArgument, [0]>>
  | Some<
      Mentions<
        ReadLastArgs<Output> | (DependsOnSource<AfterFn<Read>> extends true ? AfterFn<Read> : []),
        AnyArgument,
        [0]
      >
    >
  | HasOneSignature<Output>
  | ReadsWhole<Output>
  | IsNever<keyof SourceIn<Read>>
  | Not<Some<Mentions<Before> | Extends<AnyFunction, Before[number]>>>
>;

/** The generic function that a reading stands for. */
export type Written<Read, Kept, Most, Before extends ArgList, Settles extends boolean> = <
  A extends unknown[],
  R extends Most,
>(
  ...args: [
    ...Before,
    fn: SubstitutedCall<SourceIn<Read>, FillingFor<Read, A, R, unknown, false>>,
    ...extra: DependsOnSource<AfterFn<Read>> extends true
      ? SubstitutedList<AfterFn<Read>, FillingFor<Read, A, R, unknown, false>>
      : AfterFn<Read>,
  ]
) => SubstitutedOutput<ReadLastResult<Read>, FillingFor<Read, A, R, Kept, Settles>>;

/**
 * A wrapper whose source comes second. Overloads are read as a type, and any other source is left to its signature.
 *
 * @frozen MatchArgs_WithSourceSecond
 */
export type WithSourceSecond<First, Read> = {
  <F = never>(
    this: IfOverloaded<F>,
    first: First,
    fn: F,
    ...extra: AsList<ExtraFor<F, ShapeOf<Read>, unknown, AfterFn<Read>>>
  ): Wrapped<F, ShapeOf<Read>>;
} & Written<Read, unknown, unknown, [first: First], true>;

/**
 * The name under which declaration files have the shape of a wrapper that keeps its source's parameters.
 *
 * @frozen MatchArgs_ShapeOfBody
 */
export type ShapeOfBody<Result, Properties, Kept> = ShapeOf<
  Reading<unknown, [], ((...args: AnyArgument[]) => Result) & Properties>,
  Kept
>;
