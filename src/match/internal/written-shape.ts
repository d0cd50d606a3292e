import type { HasOneSignature } from "../../core/count.js";
import type { ReadsWhole } from "../../core/generics.js";
import type {
  Every,
  Extends,
  Identical,
  IdenticalNow,
  IsAnyOrNever,
  IsNever,
  IsUnknown,
  Not,
  Some,
} from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyArgument, AnyResult, AnyThis } from "../../core/read-body.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type {
  Filling,
  Mentions,
  Substituted,
  SubstitutedCall,
  SubstitutedList,
} from "../../rebuild/shapes/placeholders.js";
import type { CalledOn, InferredFrom, Shape } from "../../rebuild/shapes/shape.js";
import type { WrappedOverloads } from "../../rebuild/shapes/wrapped.js";
import type { Wrapper } from "../wrapper.js";
import type { TypedApply } from "./bodies.js";
import type { ExtraFor, OnlyFit } from "./extra-arguments.js";
import type { WrapperCall } from "./wrapper-call.js";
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
interface WrittenWith<Read, Kept, Most, Args extends unknown[]> extends Shape {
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

/** The usual case, under a name that shows on hover with nothing but the wrapper's signature. */
interface WrittenAs<Read> extends WrittenWith<Read, unknown, unknown, unknown[]> {}

type ShapeOfReading<Read, Kept, Most, Args extends unknown[]> =
  | IsUnknown<Kept>
  | IsUnknown<Most>
  | IsUnknown<Args[number]> extends true
  ? WrittenAs<Read>
  : WrittenWith<Read, Kept, Most, Args>;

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
    ? Wrapper<ShapeOfReading<Reading<Input, Extra, Output>, Kept, Most, Args>>
    : Wrapper<ShapeOfReading<Reading<Input, [], Output>, Kept, Most, Args>, Extra>;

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
        Trial<Read, Before, Sample> &
        Trial<Read, Before, [Sample]>
    : never;

/**
 * A proof also tries real types, for what the compiler overlooks among generic ones. It lets `Partial<R>` pass for
 * `Partial<AwaitedResult>`, and takes a type parameter that only a `this` decides for `AnyThis`; an object shows those. It lets
 * `Readonly<R>` pass for `R`; a list shows that.
 */
type Trial<Read, Before extends ArgList, Value> = (
  ...args: TakenFor<Read, Before, [Sample], Value & Promise<Value>, Sample>
) => GivenFor<Read, [Sample], Value & Promise<Value>, unknown> | GivenAwaited<Read, Value>;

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
 * Under `fn: () => Promise<R>`, the compiler types `await fn()` as `Awaited<R>`, which differs for the sample above. At run time no
 * promise holds another, so the wrapper may give either.
 */
type GivenAwaited<Read, Value> =
  true extends Mentions<SourceIn<Read>, AnyResult> ? never : GivenFor<Read, [Sample], Value, unknown>;

/**
 * Tells `<A extends any[]>` from `<A extends unknown[]>`, which matters to an inline function: its parameters get that type. The wrapper
 * is offered a source whose arguments are a readonly list. That fits neither constraint, so the compiler puts the constraint for `A`, and
 * the source then fits only if that is `any[]`. The test is match/written-over-any.ts.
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
  readonly "match-args shape"?: InferredFrom<WrittenAs<Read>, AfterFn<Read>>;
  <F extends AnyFunction = never>(
    this: IfOverloaded<F>,
    ...args: [
      ...Before,
      fn: F,
      ...extra: AsList<
        ExtraFor<
          F,
          WrittenAs<Read>,
          OnlyFit<F, WrittenAs<Read>>["args"],
          OnlyFit<F, WrittenAs<Read>>["returns"],
          unknown,
          AfterFn<Read>,
          F
        >
      >,
    ]
  ): WrappedOverloads<F, WrittenAs<Read>>;
}

/** A wrapper whose source comes second. */
export interface WithSourceSecond<First, Read, Args extends unknown[] = unknown[]>
  extends WrapperCall<ShapeOfReading<Read, unknown, unknown, Args>, AfterFn<Read>, [first: First]> {
  readonly "match-args shape"?: InferredFrom<WrittenAs<Read>, AfterFn<Read>>;
}

/** Lets in a source that has overloads, or is a union of functions. */
export type IfOverloaded<F> = IfKnown<
  F,
  [F, IsAnyOrNever<F> | HasOneSignature<F>] extends [AnyFunction, false] ? unknown : never
>;

type IfKnown<F, Gate> = { open: never; known: Gate }[Phase<F>];
