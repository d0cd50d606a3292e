import type { IsAssignable } from "./assignable.js";
import type { NoTypeArguments } from "./call-forms.js";
import type { Spelled } from "./generated/spelled.js";
import type { Opaque } from "./generics.js";
import type { IdenticalNow, Some } from "./identical.js";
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

/** A rough parameter list for an overload whose erased parameters may refuse too much, and that overload's result. */
export type Chance = { args: ArgList; returns: unknown };

/**
 * An overload to follow those that take the arguments in `Taken`. It takes any other call, if the call fits one of `Chances` and `Judge`
 * takes it after the arguments in `Before`.
 *
 * Where it does not apply it repeats `Last`, the overload before it. So it does when it is read or compared, which
 * keeps `Parameters`, implementations and error messages as they are without it. The plain repeat makes a comparison
 * treat it as an overload, and the intersection with the other overloads drops that repeat again.
 *
 * @frozen SecondChance
 */
export type SecondChance<Judge, Chances extends Chance, Taken, Last extends Signature, Before extends ArgList = []> = {
  (this: Last["this"], ...args: Last["args"]): Last["returns"];
  <_ extends NoTypeArguments = never, Given extends LiteralArgs = LiteralArgs>(
    this: Last["this"],
    ...args: AppliesNow<Judge, Chances, Taken, Before, Given> extends true ? Given : Last["args"]
  ): AppliesNow<Judge, Chances, Taken, Before, Given> extends true ? ResultsFor<Chances, Given> : Last["returns"];
};

/** Any arguments. The primitives make the compiler infer literals. */
type LiteralArgs = (Literal | { [key: string]: Literal })[];

export type Literal = "" | 0 | boolean | {} | null | undefined | void;

// An argument that mentions a type parameter may leave the question open. That counts as a no.
type AppliesNow<Judge, Chances extends Chance, Taken, Before extends ArgList, Given extends unknown[]> = IdenticalNow<
  Given,
  Applies<Judge, Chances, Taken, Before, Given>,
  true
>;

type Applies<
  Judge,
  Chances extends Chance,
  Taken,
  Before extends ArgList,
  Given extends unknown[],
> = LiteralArgs extends Given
  ? false
  : [Given] extends [Taken]
    ? false
    : [Given] extends [Chances["args"]]
      ? Some<Allows<Judge, Chances, [...Before, ...Given]>>
      : false;

/** The function that `Allows` is asked with. */
export type EightParameters = Spelled<unknown[], never>["8 of 8"];

type Allows<Judge, Each, Given extends ArgList> = Each extends { judge: infer Own }
  ? TakesPadded<Own, Given>
  : TakesExactly<Judge, Given>;

/** A rest that is joined with `EightParameters` becomes parameters that are `undefined` from where it ends. */
type TakesPadded<F, Given extends ArgList> = Given["length"] extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7
  ? TakesPadded<F, [...Given, undefined]>
  : TakesExactly<F, Given>;

/** The results of the chances that `Given` fits. */
export type ResultsFor<Chances, Given> = Chances extends Chance
  ? Given extends Chances["args"]
    ? Chances extends { judge: infer Own }
      ? TakesPadded<Own, Given> extends true
        ? Chances["returns"]
        : never
      : Chances["returns"]
    : never
  : never;
