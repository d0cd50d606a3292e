import type { HasOneSignature } from "../../core/count.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Every, Extends, Identical, IdenticalNow, IsNever, Not, Some } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyArgument, AnyResult, AnyThis } from "../../core/read-body.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { CalledOn, ExtraOf, InferredFrom, InputCalledOn, OutputOf, Shape } from "../../rebuild/shapes/shape.js";
import type { Wrapped } from "../../rebuild/shapes/wrapped.js";
import type { Fitting, IfOverloaded, Wrapper } from "../wrapper.js";
import type { TypedApply } from "./bodies.js";
import type { ExtraFor } from "./extra-arguments.js";
import type { Filling, Mentions, Substituted, SubstitutedCall, SubstitutedList } from "./placeholders.js";
import type { AfterFn } from "./wrapper-traits.js";

// A wrapper is read by calling it on a source of placeholders. That shows what it does for one source, and the proof then
// checks that it does the same for all:
//
//   the wrapper   (fn) => async (...args) => ({ value: await fn(...args) })
//   the reading   (fn: (...args: AnyArgument[]) => AnyResult) => (...args: AnyArgument[]) => Promise<{ value: AwaitedResult }>
//   the proof     <A, R>(fn: (...args: A) => R) => (...args: A) => Promise<{ value: Awaited<R> }>
//
// A proof shows that the reading promises no more than the wrapper. That it promises no less is seen to before: a wrapper
// with a type parameter that no placeholder fills is never read. Three things leave no trace in a reading, so each has a
// proof of its own: a `??` that takes `null` away (`Kept`), a source that must return a promise (`Most`), and `any[]` as
// the constraint of the arguments (`Args`).

/** Any value but `null` and `undefined`, where the compiler tells them apart. */
export type Present = undefined extends string ? unknown : {};

/** The shape of a wrapper that was read as `Read`, which is `(fn: Input, ...extra: Extra) => Output`. */
interface ShapeOf<Read, Kept = unknown, Most = unknown, Args extends unknown[] = unknown[]> extends Shape {
  args: Args;
  returns: Most;
  input: Identical<SourceIn<Read>, (this: AnyThis, ...args: AnyArgument[]) => AnyResult> extends true
    ? AnyFunction
    : SubstitutedCall<SourceIn<Read>, FillingFor<Read, this["args"], this["returns"], unknown, false>>;
  output: SubstitutedOutput<ReadLastResult<Read>, FillingFor<Read, this["args"], this["returns"], Kept, true>>;
  extra: true extends Mentions<AfterFn<Read>>
    ? SubstitutedList<AfterFn<Read>, FillingFor<Read, this["args"], this["returns"], unknown, false>>
    : ArgList;
}

/** The `Wrapper` for a reading. Parameters that do not depend on the source cost less as its second type argument. */
export type WrapperFrom<
  Input,
  Extra extends ArgList,
  Output,
  Kept = unknown,
  Most = unknown,
  Args extends unknown[] = unknown[],
> =
  DependsOnSource<Extra> extends true
    ? Wrapper<ShapeOf<Reading<Input, Extra, Output>, Kept, Most, Args>>
    : Wrapper<ShapeOf<Reading<Input, [], Output>, Kept, Most, Args>, Extra>;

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
  IsComplete<Read, Before> extends true
    ? (<A extends unknown[], R extends Most>(...args: TakenFor<Read, Before, A, R>) => GivenFor<Read, A, R, Kept>) &
        ((
          ...args: TakenFor<Read, Before, [Sample], Sample & Promise<Sample>, Sample>
        ) => GivenFor<Read, [Sample], Sample & Promise<Sample>, unknown>)
    : never;

/**
 * The second half of a proof tries real types, for what the compiler overlooks among generic ones. It lets `Partial<R>` pass
 * for `Partial<AwaitedResult>`, and takes a type parameter that only a `this` decides for `AnyThis`.
 */
type Sample = { readonly "match-args": "a sample" };

type TakenFor<
  Read,
  Before extends ArgList,
  A extends ArgList,
  R,
  This = never,
  With extends Filling = FillingFor<Read, A, R, unknown, false>,
> = [
  ...Before,
  fn: [This] extends [never]
    ? SubstitutedCall<SourceIn<Read>, With>
    : CalledOn<SubstitutedCall<SourceIn<Read>, With>, This>,
  ...extra: DependsOnSource<AfterFn<Read>> extends true ? SubstitutedList<AfterFn<Read>, With> : AfterFn<Read>,
];

type GivenFor<Read, A extends ArgList, R, Kept> = SubstitutedOutput<
  ReadLastResult<Read>,
  FillingFor<Read, A, R, Kept, false>
>;

/**
 * Met by a wrapper whose arguments have the constraint `any[]`. A readonly list does not meet a constraint, which the
 * compiler then uses in its place, and a function of samples takes `any[]` but not `unknown[]`.
 */
export type ForAnyArgs<Before extends ArgList = []> = (
  ...args: [...Before, fn: (this: any, ...args: readonly Sample[]) => any, ...extra: never[]]
) => unknown;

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
  | Extends<SourceIn<Read>, AnyFunction>
  | Not<Some<Mentions<Before> | Extends<AnyFunction, Before[number]>>>
>;

/** Takes a source with overloads, after the parameters in `Before`. */
export interface ReadingOverloads<Before extends ArgList, Read> {
  readonly "match-args shape"?: InferredFrom<ShapeOf<Read>, AfterFn<Read>>;
  <F = never>(
    this: IfOverloaded<F>,
    ...args: [...Before, fn: F, ...extra: AsList<ExtraFor<F, ShapeOf<Read>, unknown, AfterFn<Read>>>]
  ): Wrapped<F, ShapeOf<Read>>;
}

/**
 * A wrapper whose source comes second. After the overload for a source with overloads come one for a function, one for a
 * method, and one for a caller who gives the source's type as a type argument.
 */
export type WithSourceSecond<
  First,
  Read,
  Args extends unknown[] = unknown[],
  S extends Shape = ShapeOf<Read>,
> = ReadingOverloads<[first: First], Read> & {
  <A extends Args, R>(
    first: First,
    fn: InputCalledOn<S, A, R, void, unknown>,
    ...extra: ExtraOf<S, A, R, unknown, AfterFn<Read>>
  ): OutputOf<S, A, R>;
  <A extends Args, R, This>(
    first: First,
    fn: InputCalledOn<S, A, R, This, unknown>,
    ...extra: ExtraOf<S, A, R, unknown, AfterFn<Read>>
  ): CalledOn<OutputOf<S, A, R>, This>;
  <F extends AnyFunction>(
    first: First,
    fn: F & Fitting<F, S>,
    ...extra: ExtraFor<F, S, unknown, AfterFn<Read>>
  ): Wrapped<F, S>;
};
