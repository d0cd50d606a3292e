import type { Concat } from "./concat.js";

// Assumption: an interface that extends its type parameter has the signature of that parameter's constraint while it is open, and
// afterwards whatever signatures the argument has. A call carries a source's type parameters over only if its declared result is
// an object type with one signature, and only a conditional type can keep overloads. `Wrapped<a conditional type>` is both.

/**
 * The function `Calls`, as a wrapper that changes the calls gives it. It is called and assigned just as `Calls` is.
 *
 * You see it on hover and in declaration files. A second wrapper replaces it, so it never nests.
 *
 * @example
 * ```ts
 * const later = defineWrapper<Later>((fn) => async (...args) => fn(...args));
 * interface Later extends Shape {
 *   output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
 * }
 * const size = later(later(Math.abs));
 * //=> Wrapped<(x: number) => Promise<number>>
 * ```
 */
export interface Wrapped<out Calls extends object> extends Concat<{}, NoInfer<Calls>> {}

/** The `Calls` of a `Wrapped`; `object` for any other function. */
export type CallsInside<F> = F extends NoInfer<infer _> | Wrapped<infer Calls> ? Calls : never;

export type Unwrapped<F> = F extends unknown ? (object extends CallsInside<F> ? F : CallsInside<F>) : never;
