import type { InferFrom, NotInferred } from "../core/call-forms.js";
import type { HasOneSignature } from "../core/count.js";
import type { Identical } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { OpenArgs, OpenResult, Reshape } from "../edit/reshape.js";
import type { MatchArgsError } from "../signature/error.js";
import type { Overloads } from "../signature/internal/editable-signatures.js";
import type {
  CalledOn,
  ExtraOf,
  HasExtra,
  InputCalledOn,
  InputOf,
  IsBlank,
  OutputOf,
  Shape,
  WithInferred,
} from "../signature/shape.js";
import type { ExtraFor } from "./internal/extra-arguments.js";
import type { TakesAsItIs } from "./internal/unfit-overloads.js";
import type { MayBeKept, Wrapped } from "./internal/wrapper-result.js";

/**
 * A reusable wrapper: it takes any function that fits the shape `S`, then the shape's `extra` or the arguments in `Extra`.
 *
 * It keeps the type parameters of a single signature and types an inline callback. Overloads keep theirs if the shape
 * changes nothing or only adds to the result; otherwise they are as in `Reshape`. `defineWrapper` makes one; use the type
 * to declare one.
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
  // The overloads, in order. Each is ruled in or out by its `this`, which leaves the count of arguments true.
  //
  // | Source                                          | Overload | Why                                                  |
  // | ----------------------------------------------- | -------- | ---------------------------------------------------- |
  // | Overloads, or one signature that stays as it is | 1        | Only a type keeps overloads, guards and JSDoc        |
  // | Any other, where the context has a `this`       | 2        | An inline function must get that `this`, not `void`  |
  // | One signature, or an inline function            | 3        | Only a call carries type parameters into a new one   |
  // | An inline function with some types written      | 4        | It fails 3, which types the rest. 4 repeats 3        |
  // | One signature with a `this`                     | 5        | As 3, and the result declares that `this`            |
  // | A type parameter                                | 6        | The result waits for it, and can be called meanwhile |
  // | One that fails all those                        | 7        | The compiler reports the last overload's error alone |
  <F = never, Inferred extends S["inferred"] = S["inferred"]>(
    this: IfReadAsType<F, S>,
    fn: F,
    ...extra: ExtraFor<F, S, Inferred, Extra>
  ): NotInferred<Wrapped<F, WithInferred<S, Inferred>>, F>;
  <A extends Readonly<S["args"]>, Result extends S["returns"], Inferred extends S["inferred"], This>(
    this: IfDeclared<This>,
    fn: InputCalledOn<S, A, Result, NotInferred<This>, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): CalledOn<OutputOf<S, A, Result, PropertyKey, Inferred>, This>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    Inferred extends S["inferred"] = S["inferred"],
    F extends InputCalledOn<S, A, Result, void, Inferred> = never,
  >(
    this: IfCarried<F, S>,
    fn: F | InputCalledOn<S, A, Result, void, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): OutputOf<S, A, Result, PropertyKey, Inferred>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    Inferred extends S["inferred"] = S["inferred"],
    F extends InputCalledOn<S, A, Result, void, Inferred> = never,
  >(
    this: IfCarried<F, S>,
    fn: F | InputCalledOn<S, A, Result, void, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): OutputOf<S, A, Result, PropertyKey, Inferred>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    This,
    Inferred extends S["inferred"] = S["inferred"],
    F extends InputCalledOn<S, A, Result, This, Inferred> = never,
  >(
    this: IfCarried<F, S>,
    fn: F | InputCalledOn<S, A, Result, This, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): CalledOn<OutputOf<S, A, Result, PropertyKey, Inferred>, This>;
  <A extends Readonly<S["args"]>, Result extends S["returns"], Inferred extends S["inferred"], F extends AnyFunction>(
    this: IfGenericCode<Reshape<F, S>>,
    fn: F | InferFrom<F, InputOf<S, A, Result>>,
    ...extra: ExtraOf<S, OpenArgs<F, S>, OpenResult<F, S>, Inferred, Extra>
  ): WrappedInGenericCode<F, WithInferred<S, Inferred>, A, Result>;
  <F extends AnyFunction>(fn: F & Fitting<F, S>, ...extra: ExtraFor<F, S, S["inferred"], Extra>): LastResort<F, S>;
}

// Each gate tests the shape first, which the compiler settles once for a wrapper and not at every call.

// An inline function leaves `F` at `never` in the compiler's first pass, and so goes on to the next overload untyped.
type IfReadAsType<F, S extends Shape> =
  IsBlank<S> extends true
    ? IfKnown<F, IfFunction<F>>
    : MayBeKept<S> extends true
      ? IfKnown<F, HasOneSignature<F> extends true ? IfBestKept<F, S, unknown, never> : IfFunction<Wrapped<F, S>>>
      : IfKnown<F, HasOneSignature<F> extends true ? never : IfFunction<Wrapped<F, S>>>;

type IfDeclared<This> = void extends This ? never : unknown;

// A source that the first overload takes comes here only if its extra arguments do not suit it as it is. But the compiler
// first looks for an overload whose parameters are supertypes. `void` is assignable to this union, and no subtype of it.
type IfCarried<F, S extends Shape> = [HasExtra<S>, MayBeKept<S>] extends [true, true]
  ? IfKnown<
      F,
      [F] extends [never]
        ? unknown
        : HasOneSignature<F> extends true
          ? IfBestKept<F, S, {} | null | undefined, unknown>
          : never
    >
  : IfKnown<F, [F] extends [never] ? unknown : HasOneSignature<F> extends true ? unknown : never>;

type IfKnown<F, Gate> = { open: never; known: Gate }[Phase<F>];

type IfFunction<Type> = [Type] extends [AnyFunction] ? unknown : never;

type IfBestKept<F, S extends Shape, Then, Else> =
  TakesAsItIs<F, Extract<Overloads<F>, SignatureList>, S> extends true ? Then : Else;

type IfGenericCode<F> = { open: unknown; known: never }[Phase<F>];

/**
 * Until `F` is known, a call may pass `Args<F>`, or `A`, which its constraint takes. One wrapper learns both from another's
 * second signature, but that can stand for `Args<F>` only if `Result` says nothing, since the constraint may have overloads.
 */
type WrappedInGenericCode<F extends AnyFunction, S extends Shape, A extends ArgList, Result> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>> &
    OutputOf<S, A | (unknown extends Result ? OpenArgs<F, S> : never), Result & OpenResult<F, S>>;
  known: Wrapped<F, S>;
}[Phase<Reshape<F, S>>];

/** The error, where no overload of `F` fits. */
type Fitting<F extends AnyFunction, S extends Shape> = {
  open: NoSubtype;
  known: [Reshape<F, S>] extends [AnyFunction]
    ? NoSubtype
    : (HasOneSignature<F> extends true ? InputOf<S, any, S["returns"]> : unknown) & Exclude<Reshape<F, S>, AnyFunction>;
}[Phase<F>];

/** The compiler first looks for an overload whose parameters are supertypes, and must not find the last one so. */
type NoSubtype = { "match-args"?: never };

/** A wrapper that is passed as a value is read by its last overload, with `AnyFunction` for `F`. */
type LastResort<F extends AnyFunction, S extends Shape> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>>;
  known: Identical<F, AnyFunction> extends true
    ? OutputOf<S, [error: MatchArgsError<PassedAsValue>], S["returns"]>
    : Wrapped<F, S>;
}[Phase<F>];

type PassedAsValue = "A wrapper that is passed as a value cannot see its source. Pass (fn) => wrapper(fn) instead.";
