import type { ContextOnly } from "../core/both-types.js";
import type { InferFrom, NoSubtype, NotInferred } from "../core/call-forms.js";
import type { Unmeasured } from "../core/compared-by-member.js";
import type { HasOneSignature } from "../core/count.js";
import type { MatchArgsError } from "../core/error.js";
import type { Literal } from "../core/fallback-overload.js";
import type { Identical, IsAnyOrNever, IsNever } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { HasExtras } from "../core/properties.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { OpenArgs, OpenResult, Reshape } from "../edit/reshape.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { TakesAsItIs } from "../rebuild/shapes/keeps-source.js";
import type {
  AsCallersPass,
  CalledOn,
  ExtraOf,
  HasOutputProperties,
  InferredFrom,
  InputCalledOn,
  InputOf,
  OutputOf,
  Shape,
  WithInferred,
} from "../rebuild/shapes/shape.js";
import type { AddedBy, OnlyAdds } from "../rebuild/shapes/traits.js";
import type { Wrapped } from "../rebuild/shapes/wrapped.js";
import type { ComparedBody, ComparedOnPromises } from "./internal/bodies.js";
import type { ExtraFor } from "./internal/extra-arguments.js";
import type { LeavesCalls, MirroringWrapper, WrappedInGenericCode } from "./internal/mirroring-wrapper.js";

/**
 * A reusable wrapper: it takes any function that fits the shape `S`, then the shape's `extra` or the arguments in `Extra`.
 *
 * It keeps the type parameters of a single signature and types an inline callback. An overload keeps its own if the
 * shape leaves it as it is, or only adds to its result; otherwise it is as in `Reshape`. `defineWrapper` makes one; use the type
 * to declare one.
 *
 * @limit If a later overload takes the calls of one that does not fit, those calls compile, and give a `MatchArgsError`: no
 * overload can refuse a call that a later one takes. Call the source itself for such an overload.
 * @limit Generic overloads may all be erased, here and in `Remote`: if one returns `any`, `unknown` or a `PromiseLike`, or if
 * the same call suits an overload that the wrapper changes or refuses, or the refused one has a literal parameter. Wrap one
 * signature, as in `retry(<T>(key: string) => load<T>(key))`.
 * @limit In `_.map(object, logged((value) => …))`, the first generic overload of `map` types `value`. If wrongly, annotate it.
 * So too `limit` in `logged((limit = 10) => …)`, which is `unknown` without a context.
 * @limit `flag ? one : other` cannot be called if the two wrappers differ. Choose between their results.
 * @limit Each wrapper around a type parameter doubles what `declaration` writes. Apply `defineWrapper((fn) => a(b(fn)))`.
 * @example
 * ```ts
 * interface Later extends Shape {
 *   output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
 * }
 * declare const later: Wrapper<Later, [ms: number]>;
 * declare function first<T>(items: T[]): T;
 *
 * const firstLater = later(first, 10);
 * //=> <T>(items: T[]) => Promise<Awaited<T>>
 * ```
 */
export type Wrapper<S extends Shape = Shape, Extra extends ArgList = []> = (LeavesCalls<S> extends true
  ? unknown // An intersection is never one signature to the compiler, so a mirroring wrapper has these members itself.
  : {
      /** Never there at run time. It lets one wrapper stand in for another only if its body could. */
      readonly "match-args body"?: ComparedBody<S, Extra>;
      readonly "match-args shape"?: InferredFrom<S, Extra>;
      readonly "match-args promises"?: ComparedOnPromises<S, Extra>;
    }) &
  WrapperCalls<S, Extra>;

type WrapperCalls<S extends Shape, Extra extends ArgList> = {
  open: ChangingCalls<S, Extra>;
  known: LeavesCalls<S> extends true ? MirroringWrapper<S, Extra> : ChangingCalls<S, Extra>;
}[Phase<LeavesCalls<S>>];

/**
 * A call carries a source's type parameters over only if its declared result is an object type, and only a conditional
 * type can keep overloads. So a wrapper that changes the calls needs a signature for each.
 */
interface ChangingCalls<S extends Shape, Extra extends ArgList> {
  readonly "match-args body"?: Unmeasured<S | Extra>;
  readonly "match-args shape"?: InferredFrom<S, Extra>;

  // The overloads, in order. Each is ruled in or out by its `this`, which leaves the count of arguments true.
  // docs/architecture.md follows a call through them.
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
  <
    F = never,
    Inferred extends S["inferred"] = S["inferred"],
    A extends ArgList = never,
    Result extends ResultBound<S> = never,
  >(
    this: IfReadAsType<F, S>,
    fn: SourceAsType<F, S, A, Result>,
    ...extra: ExtraFor<F, S, Inferred, Extra>
  ): WrappedAsType<F, S, Inferred, A, Result>;
  <A extends Readonly<S["args"]>, Result extends S["returns"], Inferred extends S["inferred"], This>(
    this: IfDeclared<This>,
    fn: InputCalledOn<S, A, Result, NotInferred<This>, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): CalledOn<OutputOf<S, AsCallersPass<S, A>, Result, PropertyKey, Inferred>, This>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    Inferred extends S["inferred"] = S["inferred"],
    F extends InputCalledOn<S, A, Result, void, Inferred> = never,
  >(
    this: IfCarried<F, S>,
    fn: F | InputCalledOn<S, A, Result, void, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): OutputOf<S, AsCallersPass<S, A>, Result, PropertyKey, Inferred>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    Inferred extends S["inferred"] = S["inferred"],
    F extends InputCalledOn<S, A, Result, void, Inferred> = never,
    // An intersection would drop an exact repeat.
    _Repeat = never,
  >(
    this: IfCarried<F, S>,
    fn: F | InputCalledOn<S, A, Result, void, Inferred>,
    ...extra: ExtraOf<S, A, Result, Inferred, Extra>
  ): OutputOf<S, AsCallersPass<S, A>, Result, PropertyKey, Inferred>;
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
  ): CalledOn<OutputOf<S, AsCallersPass<S, A>, Result, PropertyKey, Inferred>, This>;
  <
    A extends Readonly<S["args"]>,
    Result extends S["returns"],
    Inferred extends S["inferred"],
    F extends AnyFunction,
    Now = true,
  >(
    this: IfGenericCode<Reshape<F, S>>,
    fn: F | InferFrom<F, InputOf<S, A, Result>>,
    ...extra: ExtraOf<S, OpenArgs<F, S>, OpenResult<F, S>, Inferred, Extra>
  ): NotInferred<WrappedInGenericCode<F, WithInferred<S, Inferred>, A, Result>, Now>;
  <F extends AnyFunction>(fn: F & Fitting<F, S>, ...extra: ExtraFor<F, S, S["inferred"], Extra>): LastResort<F, S>;
}

/**
 * The parameter that takes the source, which is just `F`. No function fits the second member of the union: it only
 * gives an inline source a context. The compiler settles the result of `() => "a"` when it first sees that function, in
 * this overload, and keeps the literal only if the context asks for it.
 */
type SourceAsType<F, S extends Shape, A extends ArgList, Result> = F | (InputOf<S, A, Result> & ContextOnly);

/** Any result. Under a shape that only adds properties, the literals in it keep an inline function's result a literal. */
type ResultBound<S extends Shape> = [HasOutputProperties<S>, OnlyAdds<S, never>] extends [true, true]
  ? Literal
  : unknown;

/** `Wrapped<F, S>`. The context of the call infers `A` and `Result` from it, and not `F`. The test keeps this name off a hover. */
type WrappedAsType<F, S extends Shape, Inferred, A extends ArgList, Result> = S extends unknown
  ? NotInferred<Wrapped<F, WithInferred<S, Inferred>>, F> | InferFrom<F, OutputOf<S, A, Result>>
  : never;

/** Asks nothing of a source that fits the shape. Of any other it asks for the shape's `input` and the error, which both show. */
export type Fitting<F extends AnyFunction, S extends Shape> = {
  open: NoSubtype;
  known: [Reshape<F, S>] extends [AnyFunction]
    ? NoSubtype
    : (HasOneSignature<F> extends true ? InputOf<S, any, S["returns"]> : unknown) & Exclude<Reshape<F, S>, AnyFunction>;
}[Phase<F>];

/** `Wrapped<F, S>`. But in `list.map(wrapper)` the compiler reads the last overload with `AnyFunction` for `F`: an error. */
type LastResort<F extends AnyFunction, S extends Shape> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>>;
  known: Identical<F, AnyFunction> extends true
    ? OutputOf<S, [error: MatchArgsError<PassedAsValue>], S["returns"]>
    : Wrapped<F, S>;
}[Phase<F>];

type PassedAsValue = "A wrapper that is passed as a value cannot see its source. Pass (fn) => wrapper(fn) instead.";

// The `this` of each overload of `Wrapper`: `unknown` rules it in, and `never` rules it out. `F` is `never` in the
// compiler's first pass, which skips an inline function and a call to another wrapper. Each gate tests the shape first,
// which the compiler settles once for a wrapper and not at every call.

/**
 * Whether the source is read as a type.
 *
 *   overloads, under any shape that one of them fits                 unknown
 *   (value: unknown) => value is Date, under a shape that adds       unknown if it adds properties, or nothing
 *   (id: number) => Date, under a shape that returns a promise       never
 */
type IfReadAsType<F, S extends Shape> =
  OnlyAdds<S> extends true
    ? IfKnown<F, HasOneSignature<F> extends true ? IfBestKept<F, S, unknown, never> : IfFunction<Wrapped<F, S>>>
    : IfKnown<F, HasOneSignature<F> extends true ? never : IfFunction<Wrapped<F, S>>>;

/** `IfDeclared<Date>` is `unknown`. `IfDeclared<unknown>` and `IfDeclared<void>` are `never`. */
type IfDeclared<This> = void extends This ? never : unknown;

/**
 * Whether the call may carry the source's type parameters over.
 *
 *   <T>(items: T[]) => T, or a source that is not typed yet      unknown
 *   overloads                                                    never
 *   one signature that is best kept as it is                     OnSecondRound, after the first overload has had its turn
 */
type IfCarried<F, S extends Shape> =
  OnlyAdds<S> extends true
    ? IfKnown<F, IfOneSignature<F, IfBestKept<F, S, OnSecondRound, unknown>>>
    : IfKnown<F, IfOneSignature<F, unknown>>;

type IfOneSignature<F, Gate> = [F] extends [never] ? unknown : HasOneSignature<F> extends true ? Gate : never;

/**
 * The compiler goes through the overloads twice: first for one whose parameters are supertypes of the arguments, then
 * for one that they are assignable to. A call's `this` is `void`, which is assignable to this and no subtype of it.
 */
type OnSecondRound = {} | null | undefined;

/**
 * For a source with one signature, under a shape that keeps the parameters and at most adds to the result: `Then` if it is
 * best read as a type, and `Else` if it is best left to the compiler's inference.
 *
 *   the shape adds nothing to the result          `Then`: the source itself is the exact answer
 *   its output or the source has properties       `Then`: inference carries type parameters only between plain functions
 *   it adds `undefined`                           `Else`: inference gives the exact answer
 */
type IfBestKept<F, S extends Shape, Then, Else> = true extends
  | IsNever<AddedBy<S>>
  | HasOutputProperties<S>
  | HasExtras<F>
  ? TakesAsItIs<F, Extract<OverloadsToEdit<F>, SignatureList>, S> extends true
    ? Then
    : Else
  : Else;

type IfKnown<F, Gate> = { open: never; known: Gate }[Phase<F>];

type IfGenericCode<F> = { open: unknown; known: never }[Phase<F>];

type IfFunction<Type> = [Type] extends [AnyFunction] ? unknown : never;

/** Lets in a source that has overloads, or is a union of functions. */
export type IfOverloaded<F> = IfKnown<
  F,
  [F, IsAnyOrNever<F> | HasOneSignature<F>] extends [AnyFunction, false] ? unknown : never
>;
