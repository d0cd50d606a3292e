import type { ReadLastResult } from "../../core/read.js";
import type { TheArguments, TheAwaitedResult, TheResult } from "../../core/read-body.js";
import type { ArgList, FunctionOf } from "../../core/signature.js";
import type { Holds } from "../../parts/contents.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Shape } from "../../rebuild/shape.js";

// A body is read once, on a source of marks, and `Made` is the function that it gives. With the marks filled in, that is
// a guess at what it gives for any source. The guess counts only if the generic body is assignable to it:
//
//   the body   (fn) => async (...args) => ({ value: await fn(...args) })
//   Made       (...args: TheArguments) => Promise<{ value: TheAwaitedResult }>
//   the proof  <A, R>(fn: (...args: A) => R) => (...args: A) => Promise<{ value: Awaited<R> }>
//
// No mark shows that `??` has taken `null` away. So `Kept`, the part of the result that the body passes on, is tried
// as `Present` before `unknown`.

/** Any value but `null` and `undefined`, where the compiler tells them apart. */
export type Present = undefined extends string ? unknown : {};

/** The shape of a body whose function returns `Result` and has `Properties`, both with marks in them. */
export interface ShapeOfBody<Result, Properties, Kept> extends Shape {
  output: SubstitutedFunction<Result, Properties, Filling<this["args"], this["returns"], Kept, true>>;
}

/** What a body must be assignable to, for `ShapeOfBody` to be true of it. */
export type ProofOf<Made, Extra extends ArgList, Kept> = <A extends unknown[], R>(
  fn: (...args: A) => R,
  ...extra: Extra
) => ((this: unknown, ...args: A) => unknown) &
  SubstitutedFunction<ReadLastResult<Made>, WithPropertiesOf<unknown, Made>, Filling<A, R, Kept, false>>;

/**
 * What goes where the marks are. The compiler types an `async` body that returns `R` as `Promise<R>`, but at run time no
 * promise holds another. `settles` makes that `Promise<Awaited<R>>`.
 */
type Filling<A = ArgList, R = unknown, Kept = unknown, Settles = boolean> = {
  args: A;
  returns: R;
  kept: Kept;
  settles: Settles;
};

// The conditional keeps this name off a hover.
type SubstitutedFunction<Result, Properties, With extends Filling> = With extends unknown
  ? FunctionOf<With["args"], Substituted<Result, With>> & Substituted<Properties, With>
  : never;

/** `Substituted<[Error] | [null, TheResult], { returns: 1 }>` is `[Error] | [null, 1]`. A type without a mark keeps its name. */
type Substituted<Type, With extends Filling, Settles = false> =
  true extends HoldsMark<Type> ? SubstitutedEach<Type, With, Settles> : Type;

type SubstitutedEach<Type, With extends Filling, Settles> = Type extends TheResult
  ? SettledIf<Settles, With["returns"] & With["kept"] & Beside<Type, TheResult>>
  : Type extends TheAwaitedResult
    ? Awaited<With["returns"]> & With["kept"] & Beside<Type, TheAwaitedResult>
    : Type extends TheArguments
      ? With["args"]
      : SubstitutedInside<Type, With>;

type SubstitutedInside<Type, With extends Filling> =
  true extends HoldsMark<Type>
    ? Type extends Promise<infer Value>
      ? Promise<Substituted<Value, With, With["settles"]>> & Beside<Type, Promise<Value>>
      : { [Key in keyof Type]: Substituted<Type[Key], With> }
    : Type;

type SettledIf<Settles, Value> = Settles extends true ? Awaited<Value> : Value;

/** `Beside<Promise<1> & { cancel(): void }, Promise<1>>` is `{ cancel(): void }`. */
type Beside<Type, Part> = Type extends Part & infer Rest ? Rest : never;

type HoldsMark<Type> = Holds<Type, TheResult | TheAwaitedResult | TheArguments, [0, 0, 0, 0, 0, 0], "literal">;
