import type { IsAssignable } from "../../core/assignable.js";
import type { Count, HasOneSignature } from "../../core/count.js";
import type { Opaque } from "../../core/generics.js";
import type { Equal, Every, Extends, Identical, Not } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { Known } from "../../parts/contents.js";
import type { Samples } from "../rungs/1-hand-back.js";
import type { ExtraOf, HasExtra, HasOutputProperties, InputOf, InputOnly, IsBlank, OutputOf, Shape } from "./shape.js";

// What a shape does to a signature. It may be recursive, as a pipeline's is, so the results are compared first.

/**
 * Whether the `output` of `S` is its `input` with just `Added` joined to the result, and at most some properties.
 *
 *   Result | undefined     true          Promise<Result>     false          NonNullable<Result>     false, for a null
 */
export type OnlyAdds<S extends Shape, Added = AddedBy<S>> =
  AddsTo<S, [Opaque], Added> extends true ? Every<AddsTo<S, Samples, Added> | PassesOnAny<S, Added, false>> : false;

/**
 * No sample is a user's own class, which a shape may single out: `Result extends URL ? string : Result`. So the shape is also
 * tried on a type parameter, where the compiler leaves such a test open. With `IsAsync`, it must give a promise of the result.
 */
type PassesOnAny<S extends Shape, Added, IsAsync> = IsAssignable<
  <T extends S["returns"]>(_: T) => OutputOf<S, [], T>,
  <T extends S["returns"]>(_: T) => (...args: never) => PassedOn<ReadLastResult<InputOf<S, [], T>>, T, Added, IsAsync>,
  S
>;

type PassedOn<Result, T, Added, IsAsync> = IsAsync extends true
  ? Promise<Awaited<Result> | Awaited<T> | T | Added>
  : Result | Added;

type AddsTo<S extends Shape, Boxed, Added> = Boxed extends [infer Sample]
  ? IsInputWith<InputOf<S, Boxed, Sample>, OutputOf<S, Boxed, Sample>, Added>
  : never;

/** Whether the function `Output` is `Input` with `Added` joined to its result, whatever their properties. */
export type IsInputWith<Input, Output, Added> = ReturnsInstead<Input, Output, ReadLastResult<Input> | Added>;

/** Whether the function `Output` is `Input` with `Result` as its result, whatever their properties. */
type ReturnsInstead<Input, Output, Result> = [Identical<ReadLastResult<Output>, Result>, Count<Output>] extends [
  true,
  1,
]
  ? Every<Equal<ReadLastArgs<Input>, ReadLastArgs<Output>> | Identical<ReadLastThis<Input>, ReadLastThis<Output>>>
  : false;

/** For an `output` that returns `this["returns"] | undefined`, this is `undefined`. */
export type AddedBy<S extends Shape> = Exclude<
  ReadLastResult<OutputOf<S, [], Opaque>>,
  ReadLastResult<InputOf<S, [], Opaque>>
>;

/**
 * Whether the `output` of `S` is its `input` made async, with at most a fixed type added inside the promise.
 *
 *   Promise<Awaited<Result>>     true          Promise<Awaited<Result> | null>     true          Promise<Result>     false
 */
export type OnlyAwaits<S extends Shape> =
  AwaitsEach<S, [Opaque]> extends true ? Every<AwaitsEach<S, Samples> | PassesOnAny<S, AddedInside<S>, true>> : false;

// At run time no promise holds another, so a sample that would make one is passed over.
type AwaitsEach<S extends Shape, Boxed> = Boxed extends [infer Sample]
  ? ReadLastResult<InputOf<S, Boxed, Sample>> extends Promise<Promise<1>>
    ? true
    : ReturnsInstead<
        InputOf<S, Boxed, Sample>,
        OutputOf<S, Boxed, Sample>,
        Promise<Awaited<ReadLastResult<InputOf<S, Boxed, Sample>>> | AddedInside<S>>
      >
  : never;

/** For an `output` that returns `Promise<Awaited<this["returns"]> | null>`, this is `null`. */
export type AddedInside<S extends Shape> = Exclude<
  Known<Awaited<ReadLastResult<OutputOf<S, [], Opaque>>>>,
  Awaited<ReadLastResult<InputOf<S, [], Opaque>>>
>;

/**
 * Whether the compiler is left to carry a source's type parameters over to the result, as it does for plain generics. It cannot if
 * the result has properties or overloads. It need not if the result is the source's own type, and there an argument such as
 * `{ cache: new Map() }` would only keep it from doing so. But an argument that stands in for a result must fix the type parameters.
 */
export type Carries<S extends Shape> =
  HasOutputProperties<S> extends true
    ? false
    : (HasExtra<S> extends true ? OnlyAdds<S, never> : false) extends true
      ? OnlySuppliesResult<S>
      : IsBlank<S> extends true
        ? false
        : HasOneSignature<OutputOf<S, [], Opaque>>;

type OnlySuppliesResult<
  S extends Shape,
  Narrow = ExtraOf<S, any, never, any, []>,
  Wide = ExtraOf<S, any, unknown, any, []>,
> = Every<Extends<Narrow, Wide> | Not<Extends<Wide, Narrow>>>;

/** Whether the wrapper takes any source, has no `extra`, and at most adds properties to it, as a logger does. */
export type KeepsCalls<S extends Shape> =
  HasExtra<S> extends true
    ? false
    : IsBlank<S> extends true
      ? true
      : Every<Not<Carries<S>> | OnlyAdds<S, never> | IsBlank<InputOnly<S>>>;
