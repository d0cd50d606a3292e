import type { InferFrom } from "../../core/call-forms.js";
import type { Unmeasured } from "../../core/compared-by-member.js";
import type { Literal } from "../../core/fallback-overload.js";
import type { Opaque } from "../../core/generics.js";
import type { Every, Identical, IsUnknown } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { OpenArgs, OpenResult, Reshape } from "../../edit/reshape.js";
import type {
  ExtraOf,
  InferredFrom,
  InputOnly,
  IsBlank,
  OutputOf,
  Shape,
  WithInferred,
} from "../../rebuild/shapes/shape.js";
import type { AddedBy, OnlyAdds } from "../../rebuild/shapes/traits.js";
import type { Wrapped } from "../../rebuild/shapes/wrapped.js";
import type { ComparedBody } from "./bodies.js";

// The compiler treats a function with one generic signature as a value: it instantiates it in `pipe` or `map`, and shows
// its JSDoc. A wrapper that leaves the calls as they are needs no more than one, since its result is the source's own type.

/** Whether `S` takes any source, at most adds properties to it, and has no parameter or type that depends on a use. */
export type LeavesCalls<S extends Shape> = (IsBlank<S> extends true ? true : OnlyAddsProperties<S>) extends true
  ? Identical<ExtraOf<S, [Opaque], Opaque, Opaque, []>, ExtraOf<S, [], unknown, unknown, []>>
  : false;

type OnlyAddsProperties<S extends Shape> = [AddedBy<S>] extends [never]
  ? Every<OnlyAdds<S> | IsBlank<InputOnly<S>> | Identical<WithInferred<S, Opaque>, S>>
  : false;

/**
 * The `Wrapper` for such a shape.
 *
 *   F                  the source. It is `never` while an inline function waits for its types
 *   Result, A, This    what the context of the call wants of an inline function, or what a type parameter's constraint has
 *   Length             `number` once the compiler has seen the argument
 */
export interface MirroringWrapper<S extends Shape, Extra extends ArgList> {
  readonly "match-args"?: Unmeasured<S | Extra>;
  readonly "match-args body"?: ComparedBody<S, Extra>;
  readonly "match-args shape"?: InferredFrom<S, Extra>;
  <F extends AnyFunction = never, Result = unknown, A extends ArgList = unknown[], This = void, Length = never>(
    // Only `never`, `any` and a list have a number among their keys, and that costs less than a test for each.
    fn: number extends keyof F ? F | InlineContext<F, A, Result, This, Length> : F,
    ...extra: ExtraOf<S, [], unknown, unknown, Extra>
    // The test always holds. Its second branch lets the context of the call infer `A`, `Result` and `This`.
  ): keyof Length extends unknown ? WrappedInGenericCode<F, S, A, Result> : (this: This, ...args: A) => Result;
}

/**
 * What gives an inline function its types. One that needs none, such as `() => "a"`, is checked before `Length` is
 * inferred, and keeps its literal result unless the context has another.
 */
type InlineContext<F, A extends ArgList, Result, This, Length> = [F] extends [never]
  ? ([Length] extends [never] ? IsUnknown<Result> : false) extends true
    ? ((...args: never) => Literal) | InferFrom<F, { length: Length }>
    : (this: This, ...args: A) => Result
  : FunctionFor<NoInfer<F>, A, Result>;

/**
 * The wrapped function while `F` is a type parameter. It has one signature for `F`, and one for the `A` and `Result` of
 * its constraint:
 *
 *   F extends (key: string) => number     (...args: Args<F>) => Returns<F>   and   (key: string) => number & Returns<F>
 *
 * A wrapper around this one reads only the second. So where the constraint says nothing, that takes `Args<F>` too.
 */
export type WrappedInGenericCode<F extends AnyFunction, S extends Shape, A extends ArgList, Result> = {
  open: OutputOf<S, OpenArgs<F, S>, OpenResult<F, S>> &
    OutputOf<S, A | (unknown extends Result ? OpenArgs<F, S> : never), Result & OpenResult<F, S>>;
  known: Wrapped<number extends keyof F ? FunctionFor<F, A, Result> : F, S>;
}[Phase<IsBlank<S> extends true ? F : Reshape<F, S>>];

/** `never` stands for a function with the parameters `A`. */
type FunctionFor<F, A extends ArgList, Result> = [F] extends [never] ? (...args: A) => Result : F;
