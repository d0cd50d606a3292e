import type { IsAssignable } from "./assignable.js";
import type { NoTypeArguments } from "./call-forms.js";
import type { MatchArgsError } from "./error.js";
import type { Spelled } from "./generated/spelled.js";
import type { Opaque } from "./generics.js";
import type { IdenticalNow, IsNever, Not, OrElse } from "./identical.js";
import type { ArgList, Signature } from "./signature.js";

// Assumption: `infer` erases a type parameter to its constraint, but assignability does not. It fits a lone generic
// signature to the call, and takes each type parameter of an overload for `any`.
//
//   type Query = <I>(values: I extends (infer Each)[] ? Each[] : never) => void;
//   Parameters<Query> is [values: never]        TakesCall<Query, [number[]]> is true

/** Whether the compiler lets `F` be called with `Given`. It overlooks arguments that are too many, and may overlook too few. */
export type TakesCall<F, Given extends ArgList> = IsAssignable<F, (...args: Given) => any, Given[number]>;

/** `TakesCall` that also counts the arguments. Past a rest that is not a plain tuple, the compiler compares whole lists. */
export type TakesExactly<F, Given extends ArgList> = IsAssignable<
  F,
  (...args: [...Given] & Opaque) => any,
  Given[number]
>;

/**
 * A rough parameter list for an overload whose erased parameters may refuse too much, and that overload's result. It may
 * also have the overload on its own, as `alone`, which judges a call more strictly than the whole source does.
 */
export type Fallback = { args: ArgList; returns: unknown };

/**
 * A last overload, for calls that the erased overloads refuse and the source takes. It takes a call if all of these hold:
 *
 *   - the arguments fit none of `Taken`, the parameter lists of the overloads before it;
 *   - they fit one of `Fallbacks`, which gives the result;
 *   - `Judge`, the source, takes them after the arguments in `Before`.
 *
 * For any other call, and when it is read with `infer` or compared, it is a copy of `Last`, the overload before it. So
 * `Parameters`, implementations and error messages are the same as without it.
 *
 * The first signature below is a plain copy of `Last`. It is there because the compiler compares a lone generic signature
 * more strictly than one among overloads. Users never see it: an intersection drops a signature that it already has.
 */
export type FallbackOverload<
  Judge,
  Fallbacks extends Fallback,
  Taken,
  Last extends Signature,
  Before extends ArgList,
> = {
  (this: Last["this"], ...args: Last["args"]): Last["returns"];
  <_ extends NoTypeArguments = never, Given extends LiteralArgs = LiteralArgs>(
    this: Last["this"],
    ...args: AppliesNow<Judge, Fallbacks, Taken, Before, Given> extends true ? Given : Last["args"]
  ): ResultOfFallback<Judge, Fallbacks, Taken, Before, Given, Last>;
};

/**
 * `FallbackOverload`, where a copy of `Last` would take calls that the overload before it has just refused. It refuses any call
 * that it does not apply to. The signature is there twice for the reason above.
 */
export type RefusingFallback<
  Judge,
  Fallbacks extends Fallback,
  Taken,
  Last extends Signature,
  Before extends ArgList,
> = {
  <_ extends NoTypeArguments = never, Given extends LiteralArgs = LiteralArgs>(
    this: Last["this"],
    ...args: AppliesNow<Judge, Fallbacks, Taken, Before, Given> extends true ? Given : OnlyToRead<Given, Last["args"]>
  ): ResultOfFallback<Judge, Fallbacks, Taken, Before, Given, Last>;
  <_ extends NoTypeArguments = never, Given extends LiteralArgs = LiteralArgs>(
    this: Last["this"],
    ...args: [Given] extends [unknown] ? OnlyToRead<Given, Last["args"]> : Given
  ): ResultOfFallback<Judge, Fallbacks, Taken, Before, Given, Last>;
};

type ResultOfFallback<
  Judge,
  Fallbacks extends Fallback,
  Taken,
  Before extends ArgList,
  Given extends unknown[],
  Last extends Signature,
> =
  AppliesNow<Judge, Fallbacks, Taken, Before, Given> extends true
    ? Allowing<Judge, Fallbacks, Given, Before>["returns"]
    : Last["returns"];

/** `Args` where the signature is read or compared. In a call, arguments that `Args` would take meet the error. */
type OnlyToRead<Given, Args extends ArgList> = LiteralArgs extends Given
  ? Args
  : [Given] extends [Args]
    ? [error: MatchArgsError<NotTogether>, ...unknown[]]
    : Args;

/** Any arguments. The primitives make the compiler infer literals. */
type LiteralArgs = (Literal | { [key: string]: Literal })[];

type Literal = "" | 0 | boolean | {} | null | undefined | void;

// An argument that mentions a type parameter may leave the question open. That counts as a no.
type AppliesNow<
  Judge,
  Fallbacks extends Fallback,
  Taken,
  Before extends ArgList,
  Given extends unknown[],
> = IdenticalNow<Given, Applies<Judge, Fallbacks, Taken, Before, Given>, true>;

type Applies<
  Judge,
  Fallbacks extends Fallback,
  Taken,
  Before extends ArgList,
  Given extends unknown[],
> = LiteralArgs extends Given
  ? false
  : [Given] extends [Taken]
    ? false
    : [Given] extends [Fallbacks["args"]]
      ? Not<IsNever<Allowing<Judge, Fallbacks, Given, Before>>>
      : false;

/** The fallbacks that `Given` fits and may be passed to, as their own judge says, or else `Judge`. */
export type Allowing<
  Judge,
  Each extends Fallback,
  Given extends ArgList,
  Before extends ArgList = [],
> = Each extends unknown
  ? true extends (Given extends Each["args"] ? true : false)
    ? (
        Each extends { judge: infer Own }
          ? TakesPadded<Own, [...Before, ...Given]>
          : TakesExactly<OrElse<Each["alone" & keyof Each], Judge>, [...Before, ...Given]>
      ) extends true
      ? Each
      : never
    : never
  : never;

/** What a fallback's own judge is joined with. */
export type EightParameters = Spelled<unknown[], never>["8 of 8"];

/** A rest that is joined with `EightParameters` becomes parameters that are `undefined` from where it ends. */
type TakesPadded<F, Given extends ArgList> = Given["length"] extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7
  ? TakesPadded<F, [...Given, undefined]>
  : TakesExactly<F, Given>;

export type NotTogether = "The source does not take these arguments together. Call it directly to see why.";
