import type { InferFrom } from "../core/call-forms.js";
import type { HasOneSignature } from "../core/count.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { IsAsBefore } from "../edit/as-before.js";
import type { OpenArgs, OpenResult, Reshape } from "../edit/reshape.js";
import type { Overloads } from "../signature/overloads.js";
import type { CalledOn, ChangesNothing, InputCalledOn, InputOf, IsBlank, OutputOf, Shape } from "../signature/shape.js";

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
  <F extends AnyFunction = never>(this: IfReadAsType<F, S>, fn: F, ...extra: Extra): Reshape<F, S>;
  <A extends unknown[], Result, _ = unknown, F extends InputCalledOn<S, A, Result, void> = never>(
    this: IfCarried<F>,
    fn: F | InputCalledOn<S, A, Result, void>,
    ...extra: Extra
  ): OutputOf<S, A, Result>;
  // A callback with only some parameters annotated fails the overload that types the others. This one then takes it.
  <A extends unknown[], Result, _ = unknown, F extends InputCalledOn<S, A, Result, void> = never>(
    this: IfCarried<F>,
    fn: F | InputCalledOn<S, A, Result, void>,
    ...extra: Extra
  ): OutputOf<S, A, Result>;
  <A extends unknown[], Result, This, F extends InputCalledOn<S, A, Result, This> = never>(
    this: IfCarried<F>,
    fn: F | InputCalledOn<S, A, Result, This>,
    ...extra: Extra
  ): CalledOn<OutputOf<S, A, Result>, This>;
  <A extends unknown[], Result, _ = unknown, F extends AnyFunction = never>(
    this: IfGenericCode<Reshape<F, S>>,
    fn: F | InferFrom<F, InputOf<S, A, Result>>,
    ...extra: Extra
  ): WrappedInGenericCode<F, S, A, Result>;
  // The compiler reports the last overload that it tried, so this one says why the others failed.
  <F extends AnyFunction>(fn: F & Fitting<F, S>, ...extra: Extra): Reshape<F, S>;
}

/** Rules in the first overload, for every source but one whose single signature a call must carry over. */
type IfReadAsType<F extends AnyFunction, S extends Shape> = {
  open: never;
  known: IsBlank<S> extends true
    ? unknown
    : HasOneSignature<F> extends true
      ? If<ChangesNothing<S> extends true ? IsAsBefore<F, Extract<Overloads<F>, SignatureList>, S, PropertyKey> : false>
      : Reshape<F, S> extends AnyFunction
        ? unknown
        : never;
}[Phase<F>];

type If<Verdict> = Verdict extends true ? unknown : never;

type IfCarried<F> = { open: never; known: [F] extends [never] ? unknown : If<HasOneSignature<F>> }[Phase<F>];

/** The error, where no overload of `F` fits. */
type Fitting<F extends AnyFunction, S extends Shape> = {
  open: Last;
  known: [Reshape<F, S>] extends [AnyFunction]
    ? Last
    : (HasOneSignature<F> extends true ? InputOf<S, any, unknown> : unknown) & Exclude<Reshape<F, S>, AnyFunction>;
}[Phase<F>];

type Last = { "match-args"?: never };

type IfGenericCode<F> = { open: unknown; known: never }[Phase<F>];

type WrappedInGenericCode<F extends AnyFunction, S extends Shape, A extends ArgList, Result> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>> &
    OutputOf<S, A | (unknown extends Result ? OpenArgs<F, S> : never), Result & OpenResult<F, S>>;
  known: Reshape<F, S>;
}[Phase<Reshape<F, S>>];
