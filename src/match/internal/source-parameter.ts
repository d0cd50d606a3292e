import type { HoldsNow, IsAssignable, IsKnown } from "../../core/assignable.js";
import type { InferFrom } from "../../core/call-forms.js";
import type { HasOneSignature } from "../../core/count.js";
import type { Opaque } from "../../core/generics.js";
import type { Not } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { IsPlain } from "../../core/plain.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type {
  CalledOn,
  HasExtra,
  InputOf,
  InputOnly,
  IsBlank,
  IsLeftOut,
  LeadingParameters,
  Shape,
} from "../../rebuild/shapes/shape.js";
import type { Carries, KeepsCalls } from "../../rebuild/shapes/traits.js";

// The parameter that takes a wrapper's source is `F | PlainSource`. The first member infers the source whole. The second infers
// `A` and `Result`, and types an inline function.

/**
 * The constraint of `F`. Before the call it decides what becomes of a generic source. The compiler carries type parameters over
 * only if the parameter comes to one plain signature, so the constraint is that very signature, or else `WithoutContext`.
 *
 * In the call, a source with one signature must fit the shape's `input`, whose `A` and `Result` another argument may have
 * decided. If it misses, the constraint takes its place as `F`.
 * That takes the source only if the trouble was a type parameter in a part that the body may replace, which is then lost.
 */
export type SourceBound<F, S extends Shape, A extends ArgList, Result, Inferred, This, Now> =
  KeepsCalls<S> extends true
    ? AnyFunction
    : [IsBlank<InputOnly<S>>, HasExtra<S>] extends [true, false]
      ? { open: OpenBound<S, A, Result, Inferred, This>; known: AnyFunction }[Phase<Now>]
      : {
          open: OpenBound<S, A, Result, Inferred, This>;
          known: MissesInput<F, InputOf<S, A, Result, PropertyKey, Inferred>, Now> extends true
            ? Extract<
                InputOf<
                  S,
                  A,
                  IsReplaceable<F, S, Result, Now> extends true ? S["returns"] : Result,
                  PropertyKey,
                  Inferred
                >,
                AnyFunction
              >
            : AnyFunction;
        }[Phase<Now>];

/**
 * Whether the result is a type parameter that the first argument decides, where the body may pass another argument. It is then `unknown`.
 * Any other result stays. Under `input: (user: User, ...args) => Result`:
 *
 *   <T extends User>(user: T) => T      true          <T extends User, V>(user: T, value: V) => V      false
 */
type IsReplaceable<F, S extends Shape, Result, Now, First = ReadLastArgs<F>[0]> = true extends
  | HasExtra<S>
  | HoldsNow<Now, IsKnown<Result>>
  ? false
  : IsAssignable<() => Result, () => First | First[keyof First], Now>;

type OpenBound<S extends Shape, A extends ArgList, Result, Inferred, This> =
  Carries<S> extends true ? Extract<PlainSource<S, A, Result, Inferred, This>, AnyFunction> : WithoutContext;

/** Any function. Two signatures with unlike type parameters give an inline function no types, and so leave that to the other member. */
type WithoutContext = AnyFunction & (<_>(...args: never) => unknown);

type MissesInput<F, Input, Now> = HoldsNow<Now, HasOneSignature<F> extends true ? Not<IsAssignable<F, Input>> : false>;

/**
 * The type of `fn`. Under a wrapper that leaves the calls as they are, a named function needs only `F`, which costs less. While an inline
 * function waits for its types, `F` is `never`, the one function type whose keys include `number`.
 */
export type SourceParameter<F, S extends Shape, A extends ArgList, Result, Inferred, This, Now> =
  KeepsCalls<S> extends true
    ? number extends keyof F
      ? F | InlineContext<F, A, Result, This, Now>
      : F
    : F | PlainSource<S, A, Result, Inferred, This>;

/**
 * `logged(() => "a")` must keep its literal, as under `<F>(fn: F) => F`. The compiler keeps one only if the expected result has a literal of
 * that kind, so until `F` is inferred, it has one of each. Unlike `""`, `Uppercase<string>` leaves `` `${count}` `` a `string`.
 */
type InlineContext<F, A extends ArgList, Result, This, Now> = [F, Now, unknown] extends [never, true, Result]
  ? ((this: This, ...args: A) => Uppercase<string> | 0 | boolean) | InferFrom<F, { length: Now }>
  : (this: This, ...args: A) => Result;

/** The shape's `input`, with `This` as its receiver unless it declares its own. */
export type PlainSource<
  S extends Shape,
  A extends ArgList,
  Result,
  Inferred,
  This,
  Sample = InputOf<S, [Opaque], Opaque>,
> =
  IsLeftOut<S["input"]> extends true
    ? (this: This, ...args: A) => Result
    : [IsPlain<Sample>, keyof Sample, LeadingParameters<Sample>] extends [true, never, [unknown, unknown?]]
      ? WithRestApart<
          This,
          ReadLastArgs<InputOf<S, [], Result, PropertyKey, Inferred>>,
          A,
          ReadLastResult<InputOf<S, A, Result, PropertyKey, Inferred>>,
          LeadingParameters<Sample>
        >
      : CalledOn<InputOf<S, A, Result, PropertyKey, Inferred>, This>;

/**
 * One or two parameters, and then `A` as a rest of its own. Under `(...args: [User, ...A])`, the compiler would settle `A` as soon
 * as it typed `user` in `(user, id: number) => …`.
 */
type WithRestApart<This, Leading extends ArgList, A extends ArgList, Result, Sample> = Sample extends [unknown]
  ? (this: This, first: Leading[0], ...args: A) => Result
  : (this: This, first: Leading[0], second: Leading[1], ...args: A) => Result;
