import type { Count } from "../core/count.js";
import type { Opaque } from "../core/generics.js";
import type { Equal, Every, Identical } from "../core/identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../core/read.js";
import type { Samples } from "./hand-back.js";
import type { InputOf, OutputOf, Shape } from "./shape.js";

// What a shape does to a signature. It may be recursive, as a pipeline's is, so the results are compared first.

/**
 * Whether the `output` of `S` is its `input` with just `Added` joined to the result, and at most some properties.
 *
 *   Result | undefined     true          Promise<Result>     false          NonNullable<Result>     false, for a null
 */
export type OnlyAdds<S extends Shape, Added = AddedBy<S>> =
  AddsTo<S, [Opaque], Added> extends true ? Every<AddsTo<S, Samples, Added>> : false;

type AddsTo<S extends Shape, Boxed, Added> = Boxed extends [infer Sample]
  ? IsInputWith<InputOf<S, Boxed, Sample>, OutputOf<S, Boxed, Sample>, Added>
  : never;

/** Whether the function `Output` is `Input` with `Added` joined to its result, whatever their properties. */
export type IsInputWith<Input, Output, Added> = [
  Identical<ReadLastResult<Output>, ReadLastResult<Input> | Added>,
  Count<Output>,
] extends [true, 1]
  ? Every<Equal<ReadLastArgs<Input>, ReadLastArgs<Output>> | Identical<ReadLastThis<Input>, ReadLastThis<Output>>>
  : false;

/** For an `output` that returns `this["returns"] | undefined`, this is `undefined`. */
export type AddedBy<S extends Shape> = Exclude<
  ReadLastResult<OutputOf<S, [], Opaque>>,
  ReadLastResult<InputOf<S, [], Opaque>>
>;
