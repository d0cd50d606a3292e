/** Every function is assignable to this, whatever its parameters and `this`. */
export type AnyFunction = (...args: never) => unknown;

export type AnyConstructor = abstract new (...args: never) => unknown;

export type ArgList = readonly unknown[];

/**
 * One overload. `this` is `unknown` when the overload declares none.
 * `args` is `any` because a conditional type disregards constraints, and would not resolve for `(...args: A) => R`.
 */
export type Signature = { this: unknown; args: any; returns: unknown };

export type SignatureList = readonly Signature[];
