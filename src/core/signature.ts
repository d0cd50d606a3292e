/**
 * The constraint that every function meets, whatever its parameters and `this`.
 *
 * Use it on a type parameter that you pass to this package's types. It gives an inline callback's parameters no types,
 * so write a reusable wrapper with `defineWrapper`.
 *
 * @example
 * ```ts
 * type Pair<F extends AnyFunction> = [now: F, later: Asyncify<F>];
 * type Clock = Pair<() => Date>;
 * //=> [now: () => Date, later: () => Promise<Date>]
 * ```
 */
export type AnyFunction = (...args: never) => unknown;

export type AnyConstructor = abstract new (...args: never) => unknown;

/** A class that is not abstract. */
export type Constructible = new (...args: never) => unknown;

export type ArgList = readonly unknown[];

/**
 * One overload. `this` is `unknown` when the overload declares none.
 * `args` is `any` because a conditional type disregards constraints, and would not resolve for `(...args: A) => R`.
 */
export type Signature<This = unknown, Args = any, Result = unknown> = { this: This; args: Args; returns: Result };

export type SignatureList = readonly Signature[];

/** One signature from its parts, which are worked out once. The conditional keeps this name off a hover. */
export type FunctionOf<A extends ArgList, Result, Now = true> = Now extends true ? (...args: A) => Result : never;

/**
 * As `FunctionOf`, with a `this`. Were the parts written in place, typing an inline function's parameters would also settle
 * each type parameter in its result, before the compiler had seen that function's body.
 */
export type MethodOf<This, A extends ArgList, Result, Now = true> = Now extends true
  ? (this: This, ...args: A) => Result
  : never;

/** A signature without the members that a step has added to it. Each part is worked out only once something asks for it. */
export type ThreeParts<Each> = {
  this: Each["this" & keyof Each];
  args: Each["args" & keyof Each];
  returns: Each["returns" & keyof Each];
};
