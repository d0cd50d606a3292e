import type { IsAssignable } from "../../core/assignable.js";
import type { Bind } from "../../core/bind.js";
import type { Count } from "../../core/count.js";
import type { Opaque } from "../../core/generics.js";
import type { Every, Identical, IsNever, IsUnknown, Not } from "../../core/identical.js";
import type { IsPlain } from "../../core/plain.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { AnyResult } from "../../core/read-body.js";
import type { AnyFunction, ArgList, FunctionOf, MethodOf } from "../../core/signature.js";
import type { WithPropertiesOf } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { Filling, Substituted } from "./placeholders.js";

/**
 * A rewrite rule on one signature: what the source must look like, and what its wrapper then is.
 *
 * Extend it, and write `input` and `output` as function types over `this["args"]` and `this["returns"]`. `input` defaults
 * to any function, and `output` to `input`. `this["key"]` is the method's name, where there is one. An object literal
 * type cannot mention `this`, so give such a result a name, as in `Outcome<this["returns"]>`.
 *
 * For a wrapper, `extra` lists its parameters after the function, and `this["inferred"]` is a type of its own that each
 * use infers, such as an error type. Declare `args`, `returns` or `inferred` with a narrower type to constrain it.
 *
 * @example
 * ```ts
 * interface Bound extends Shape {
 *   input: (context: { user: string }, ...args: this["args"]) => this["returns"];
 *   output: (...args: this["args"]) => this["returns"];
 * }
 * type Rename = Reshape<(context: { user: string }, to: string) => boolean, Bound>;
 * //=> (to: string) => boolean
 * ```
 */
export interface Shape {
  args: unknown[];
  returns: unknown;
  inferred?: unknown;
  key: PropertyKey;
  extra?: ArgList;
  input: AnyFunction;
  output: AnyFunction;
  /** Never there at run time. Without it, the compiler would take two shapes that agree on `unknown` for one type. */
  readonly "match-args rule"?: <T, Key>(result: T, key: Key) => SidesOrAny<this, T, Key>;
}

/**
 * The sides of `S` for a type parameter, which tells any two shapes apart where the compiler asks whether they are identical. Where it
 * asks whether they are assignable, it takes `T` for `any`, and the two samples tell. Against `any` it leaves a result unasked, so
 * comparing a shape with `Shape` itself works nothing out.
 */
type SidesOrAny<S extends Shape, T, Key> = [AnyFunction, ArgList] extends [S["input"] & S["output"], S["extra"]]
  ? any
  : [SidesFor<S, T, Key>, SidesFor<S, Opaque, Key>, SidesFor<S, Promise<Opaque>, Key>, ComparedKind<S>];

/**
 * No sample is a user's own class, which a shape may single out. So each shape also says whether `Read`, its result for a placeholder,
 * holds for a type parameter. A shape that only narrows may stand in for one that does not, and not the other way.
 *
 *   Result                                   { isNoWider: true; isNoNarrower: boolean }
 *   Exclude<Result, URL>                     { isNoWider: true; isNoNarrower: false }
 *   Result extends URL ? string : Result     { isNoWider: false; isNoNarrower: false }
 */
export type ComparedKind<S extends Shape, Read = ReadLastResult<OutputOf<S, [], AnyResult>>> = unknown extends S
  ? any
  : void extends Read
    ? any
    : {
        isNoWider: IsAssignable<
          Giving<S>,
          <T extends S["returns"]>(_: T) => ReadFor<Read, T | Awaited<T>, Awaited<T>>,
          S
        >;
        isNoNarrower:
          | false
          | IsAssignable<
              <T extends S["returns"]>(_: T) => ReadFor<Read, T & Awaited<T> & {}, Awaited<T> & {}>,
              Giving<S>,
              S
            >;
      };

type Giving<S extends Shape> = <T extends S["returns"]>(_: T) => ReadLastResult<OutputOf<S, [], T>>;

type ReadFor<Read, Result, Awaits> = Substituted<Read, Filling<[], Result, Awaits, unknown, false>>;

type Sided = { input: unknown; output: unknown; extra?: unknown };

// The conditional keeps the compiler from comparing two of these by their type arguments.
type SidesFor<S extends Sided, Result, Key, For extends Sided = S & { returns: Result; key: Key }> = S extends unknown
  ? [For["input"], For["output"], For["extra"]]
  : never;

type Filled<S extends Shape, A, Result, Key, Inferred> = Bind<
  S,
  { args: A; returns: Result; key: Key; inferred: Inferred }
>;

/** The `input` of `S` for these arguments and this result. */
export type InputOf<S extends Shape, A extends ArgList, Result, Key = PropertyKey, Inferred = S["inferred"]> =
  IsLeftOut<S["input"]> extends true ? (...args: A) => Result : Filled<S, A, Result, Key, Inferred>["input"];

/** The `output` of `S` for these arguments and this result. */
export type OutputOf<S extends Shape, A extends ArgList, Result, Key = PropertyKey, Inferred = S["inferred"]> =
  IsLeftOut<S["output"]> extends true
    ? InputOf<S, A, Result, Key, Inferred>
    : Filled<S, A, Result, Key, Inferred>["output"];

/** The `extra` of `S` for these arguments and this result, or `Otherwise` if it has none. */
export type ExtraOf<S extends Shape, A, Result, Inferred, Otherwise extends ArgList> =
  HasExtra<S> extends true
    ? S extends { extra: ArgList }
      ? WithCallbacksApart<
          Filled<S, A, Result, PropertyKey, Inferred>["extra"],
          Filled<S, never, Opaque, PropertyKey, Opaque>["extra"]
        >
      : never
    : Otherwise;

/**
 * `Extra`, with each callback written again as a function type of its own. As the shape declares it, a callback depends
 * on all of the shape's members. To type its parameters, the compiler would then settle `this["inferred"]` before it
 * had seen the callback's result.
 *
 * `Sample` is `Extra` with fixed types in place of those members, and tells which parameters are callbacks. It is
 * `never` if the source's arguments are spread into `extra`.
 */
type WithCallbacksApart<Extra extends ArgList, Sample> = [Sample] extends [never]
  ? Extra
  : AsList<{ [K in keyof Extra]: WrittenAgain<Extra[K], NonNullable<Sample[K & keyof Sample]>> }>;

type WrittenAgain<Fn, Sample> = [IsPlain<Sample>, keyof Sample] extends [true, never]
  ? Fn extends AnyFunction
    ? FunctionOf<ReadLastArgs<Fn>, ReadLastResult<Fn>>
    : Fn
  : Fn;

export type HasExtra<S extends Shape> = ArgList extends S["extra"] ? false : true;

/** `S` with some members replaced. */
type ShapeWith<S extends Shape, Members extends object> =
  Bind<S, Members> extends infer New extends Shape ? New : never;

/** `S` with `this["inferred"]` settled. One that does not mention it stays as it is, and keeps its name. */
export type WithInferred<S extends Shape, Inferred> = false extends
  | Identical<InputOf<S, [], Opaque>, InputOf<S, [], Opaque, PropertyKey, Opaque>>
  | Identical<OutputOf<S, [], Opaque>, OutputOf<S, [], Opaque, PropertyKey, Opaque>>
  ? ShapeWith<S, { inferred: Inferred }>
  : S;

/** Whether `S` takes any source and changes nothing, as `Shape` itself does. */
export type IsBlank<S extends Shape> = [IsLeftOut<S["input"]> | IsLeftOut<S["output"]>, unknown[], unknown] extends [
  true,
  S["args"],
  S["returns"],
]
  ? true
  : false;

export type IsLeftOut<Side> = Identical<Side, AnyFunction>;

/** A shape that declares a `this` on either side has taken charge of it. */
export type MentionsThis<S extends Shape> = Not<
  Every<IsUnknown<ReadLastThis<InputOf<S, [], Opaque>>> | IsUnknown<ReadLastThis<OutputOf<S, [], Opaque>>>>
>;

/** The parameters of a side before its `this["args"]`, which is given as `[Opaque]`; `false` if any come after. */
export type LeadingParameters<Side> = ReadLastArgs<Side> extends [...infer Before, Opaque] ? Before : false;

/** A side with `This` as its receiver, unless it declares its own. */
export type CalledOn<Side, This> = [Count<Side>, unknown] extends [1, ReadLastThis<Side>]
  ? WithPropertiesOf<MethodOf<This, ReadLastArgs<Side>, ReadLastResult<Side>>, Side>
  : Side;

/**
 * `A` as callers must pass it. If `input` has a parameter after it, an optional one that is left out would get that
 * parameter's argument, so `[id: 1, deep?: 2]` becomes `[id: 1, deep: 2 | undefined]`.
 */
export type AsCallersPass<S extends Shape, A extends ArgList> =
  ReadLastArgs<InputOf<S, Opaque[], Opaque>> extends readonly [...ArgList, unknown]
    ? number extends ReadLastArgs<InputOf<S, Opaque[], Opaque>>["length"]
      ? AllRequired<A>
      : A
    : A;

// The test always holds. Its second branch lets the context of a call infer `A`.
type AllRequired<A extends ArgList> = [...A, unknown] extends [...infer Init, unknown] ? Init : A;

/**
 * Lets `Wrapper<infer S, infer Extra>` find both, also in a wrapper from another copy of this package. Any two uses are
 * assignable to each other, since a tuple is an `object`.
 */
export interface InferredFrom<S, Extra> {
  parts: [S, Extra] | object;
}

/** A wrapper whose shape is `S`. */
export type HasShape<S, Extra> = { readonly "match-args shape"?: InferredFrom<S, Extra> };

export type InputOnly<S extends Shape> = ShapeWith<S, { output: AnyFunction }>;

export type HasOutputProperties<S extends Shape, Key = PropertyKey> =
  IsNever<keyof OutputOf<S, [], Opaque, Key>> extends true ? false : true;
