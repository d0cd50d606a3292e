import type { HasOneSignature } from "../../core/count.js";
import type { Opaque } from "../../core/generics.js";
import type { Every, Extends, Identical, IdenticalNow, IsAny } from "../../core/identical.js";
import type { NoContextFor } from "../../core/phase.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { ArgList, FunctionOf } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { Samples } from "../../rebuild/rungs/1-hand-back.js";
import type {
  CalledOn,
  ExtraOf,
  InputOf,
  InputOnly,
  IsBlank,
  OutputOf,
  Shape,
  WithInferred,
} from "../../rebuild/shapes/shape.js";

/** A wrapper's body, which must work for any arguments and any result. With `IsAsync` it may return `Promise<Result>` too. */
type Body<S extends Shape, Extra extends ArgList, IsAsync = false> = <
  Arguments extends S["args"],
  Result extends S["returns"],
  Inferred extends S["inferred"],
>(
  fn: InputOf<S, Arguments, Result, PropertyKey, Inferred>,
  ...extra: ExtraOf<S, Arguments, Result, Inferred, Extra>
) => IsAsync extends true
  ? OrPromiseOf<OutputOf<S, Arguments, Result, PropertyKey, Inferred>, Result>
  : CalledOn<OutputOf<S, Arguments, Result, PropertyKey, Inferred>, unknown>;

/**
 * `Body`, as `defineWrapper` asks for it. The compiler types an `async` body that returns `await fn()` as `Promise<Result>`,
 * and will not take that for `Promise<Awaited<Result>>`. At run time no promise holds another, so a shape that allows the
 * second is made to allow the first.
 */
export type GivenBody<S extends Shape, Extra extends ArgList> =
  IdenticalNow<Extra, Every<TakesAwaited<S, Samples>>, true> extends true ? Body<S, Extra, true> : Body<S, Extra>;

type OrPromiseOf<Output, Result> = WithPropertiesOf<
  (
    this: ReadLastThis<Output>,
    ...args: ReadLastArgs<Output>
  ) => ReadLastResult<Output> | Promise<Result | Awaited<ReadLastResult<Output>>>,
  Output
>;

type TakesAwaited<S extends Shape, Boxed> = Boxed extends [infer Sample]
  ? Every<
      | Extends<Promise<Awaited<Sample>>, ReadLastResult<OutputOf<S, [], Sample>>>
      | HasOneSignature<OutputOf<S, [], Sample>>
    >
  : never;

/** The expected type that gives a body without annotations the types of its parameters. */
export type BodyContext = <SourceArguments extends unknown[], SourceResult>(
  fn: ((...args: SourceArguments) => SourceResult) & TypedApply,
  ...extra: NoContextFor<SourceResult>[]
) => (this: unknown, ...args: SourceArguments) => SourceResult;

/** Without `strictBindCallApply`, `fn.apply(this, args)` gives `any`. There, these members give it the source's result. */
export type TypedApply =
  IsAny<ReturnType<(() => 1)["call"]>> extends true ? Pick<CallableFunction, "apply" | "bind" | "call"> : unknown;

/** A body whose function can stand in for its source. */
export type MirroringBody<Extra extends ArgList = never, Properties = unknown> = <
  SourceArguments extends unknown[],
  SourceResult,
>(
  fn: (...args: SourceArguments) => SourceResult,
  ...extra: Extra
) => ((this: unknown, ...args: SourceArguments) => SourceResult) & Properties;

/**
 * `Body` without type parameters, for where the compiler infers the shape. While it infers a call's type arguments, it
 * gives `fn` and the wrapper different copies of the type parameters of `Body`, which then do not match. So each is
 * replaced by a `StandIn`, a type with which a body can do as little as with a type parameter.
 */
export type StandInBody<
  S extends Shape,
  Extra extends ArgList = never,
  Result = StandIn<"the result"> & S["returns"],
  // The list has two lengths, so that no body can name all the arguments, and a first argument that may be missing.
  A extends ArgList = unknown[] extends S["args"]
    ? [StandIn<"an argument">] | [undefined, StandIn<"a later argument">, ...StandIn<"a later argument">[]]
    : [...S["args"]],
  Inferred = StandIn<"the inferred type"> & S["inferred"],
> = FunctionOf<
  [fn: InputOf<S, A, Result, PropertyKey, Inferred>, ...extra: ExtraOf<S, A, Result, Inferred, Extra>],
  CalledOn<OutputOf<S, A, Result, PropertyKey, Inferred>, unknown>
>;

declare const primitive: unique symbol;

type StandIn<Role> = { readonly "match-args": Role } | typeof primitive;

/**
 * What two wrappers are compared by. One stands in for another if its generic body fits the other's stand-ins: between
 * two generic bodies the compiler would take every type parameter for `any`.
 */
export type ComparedBody<S extends Shape, Extra extends ArgList> = unknown extends S
  ? any
  : (() => Body<S, Extra>) &
      (() => StandInBody<S, Extra>) &
      (() => StandInBody<S, Extra, (null | undefined) & S["returns"]>) &
      (() => AsSettled<StandInBody<S, Extra, Promise<StandIn<"the result">> & S["returns"]>>);

/** At run time no promise holds another, so a body that gives `Promise<Result>` may stand for one that awaits it first. */
type AsSettled<Given, Made = ReadLastResult<ReadLastResult<Given>>> = [Made] extends [Promise<infer Value>]
  ? FunctionOf<ReadLastArgs<Given>, (...args: never) => Promise<Value | Awaited<Value> | Promise<Value>>>
  : Given;

/**
 * What a wrapper returns for any result. `ComparedBody` would refuse a wrong one too, but with pages of stand-ins. This is compared
 * first, and its error has a few lines. It is `any` unless the shape takes every source, where results alone can be compared.
 */
export type ComparedResult<S extends Shape> = unknown extends S
  ? any
  : [IsBlank<InputOnly<S>>, Identical<WithInferred<S, Opaque>, S>, HasOneSignature<OutputOf<S, [], Opaque>>] extends [
        true,
        true,
        true,
      ]
    ? VoidAsAny<ReadLastResult<OutputOf<S, [ArgumentOfSource], ResultOfSource>>>
    : any;

// A function with any result stands in for one that returns `void`, but a property does not.
type VoidAsAny<Result> = [Result] extends [void] ? any : Result;

// Unlike a `StandIn`, these are the same types in every copy of the package.
type ArgumentOfSource = { readonly "match-args": "an argument of the source" };
type ResultOfSource = { readonly "match-args": "the result of the source" };
