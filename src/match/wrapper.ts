import type { HasOneSignature } from "../core/count.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Reshape } from "../edit/reshape.js";
import type { MatchArgsError } from "../signature/error.js";
import type { CalledOn, ChangesNothing, InputCalledOn, OutputOf, Shape } from "../signature/shape.js";

/**
 * A reusable wrapper: it takes any function that fits the shape `S`, then the arguments in `Extra`.
 *
 * It keeps the type parameters of a single signature and types an inline callback. Of overloads it gives `Reshape`, and
 * `Mirror` where the shape changes nothing. `defineWrapper` makes one; use the type to declare one.
 *
 * @example
 * ```ts
 * import type { Shape, Wrapper } from "match-args";
 *
 * interface Later extends Shape {
 *   output: (...args: this["args"]) => Promise<this["returns"]>;
 * }
 * declare const later: Wrapper<Later, [ms: number]>;
 * declare function first<T>(items: T[]): T;
 *
 * const firstLater = later(first, 10);
 * //=> <T>(items: T[]) => Promise<T>
 * ```
 */
export interface Wrapper<S extends Shape = Shape, Extra extends ArgList = []> {
  // An inline callback leaves `F` at `never` in the compiler's first pass, and so goes on to the next overload untyped.
  <F extends AnyFunction = never>(fn: F, ...extra: IfReadAsType<F, S, Extra>): Reshape<F, S>;
  <A extends unknown[], Result>(fn: InputCalledOn<S, A, Result, void>, ...extra: Extra): OutputOf<S, A, Result>;
  // A callback with only some parameters annotated fails the overload that types the others. This one then takes it.
  <A extends unknown[], Result>(fn: InputCalledOn<S, A, Result, void>, ...extra: Extra): OutputOf<S, A, Result>;
  <A extends unknown[], Result, This>(
    fn: InputCalledOn<S, A, Result, This>,
    ...extra: Extra
  ): CalledOn<OutputOf<S, A, Result>, This>;
  // The compiler reports the last overload that it tried, so this one never succeeds and only says why.
  <F extends AnyFunction = never>(fn: F & Fitting<F, S>, ...extra: IfUnfit<F, S, Extra>): Reshape<F, S>;
}

/** Rules in the first overload, for every source but one whose single signature a call can carry over. */
type IfReadAsType<F extends AnyFunction, S extends Shape, Extra extends ArgList> = {
  open: Extra;
  known: [F] extends [never]
    ? Extra
    : true extends ChangesNothing<S> | IsSeveral<F>
      ? Reshape<F, S> extends AnyFunction
        ? Extra
        : never
      : [...Extra, otherOverload: never];
}[Phase<F>];

type IsSeveral<F> = HasOneSignature<F> extends true ? false : true;

/** The error, where no overload of `F` fits. */
type Fitting<F extends AnyFunction, S extends Shape> = {
  open: unknown;
  known: [F] extends [never] ? unknown : ErrorIn<Reshape<F, S>>;
}[Phase<F>];

type ErrorIn<Result> = [Result] extends [AnyFunction] ? unknown : Exclude<Result, AnyFunction>;

type IfUnfit<F extends AnyFunction, S extends Shape, Extra extends ArgList> = {
  open: [...Extra, otherOverload: never];
  known: [IsSeveral<F>, Fitting<F, S>] extends [true, MatchArgsError<string>]
    ? [F] extends [never]
      ? [...Extra, otherOverload: never]
      : Extra
    : [...Extra, otherOverload: never];
}[Phase<F>];
