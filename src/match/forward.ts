import type { AnyConstructor, AnyFunction } from "../core/signature.js";
import type { Forwarded, ForwardedConstructors } from "./internal/spreadable-function.js";

/**
 * Hands `fn` back, typed so that a union of argument tuples can be spread into it, which the compiler otherwise refuses.
 *
 * An overloaded function becomes one signature that takes `Args` and returns `Returns`; a function with one signature
 * keeps it, type parameters and all. It does not bind: call a method as `forward(object.method).call(object, ...args)`.
 * Of a class it gives a base class for `super(...args)`.
 *
 * @limit One of the first four arguments may be a union that goes to several overloads, of at most eight. Narrow any other.
 * @limit A generic class with several constructors needs its type arguments fixed, as in `forward(Box<string>)`.
 * @usage forward(fn): (...args: Args<F>) => Returns<F>
 * @usage forward(Class): the class, whose constructor also takes Args<typeof Class>
 * @example
 * ```ts
 * declare function open(fd: number): "fd";
 * declare function open(path: string): "path";
 * declare const args: Args<typeof open>;
 *
 * const opened = forward(open)(...args);
 * //=> "fd" | "path"
 * ```
 */
export function forward<F extends AnyFunction>(fn: F): Forwarded<F>;
/** Hands a class back, with one more constructor that takes `Args` of it, so that `super(...args)` compiles. */
export function forward<Class extends AnyConstructor>(base: Class): ForwardedConstructors<Class>;
export function forward(fn: unknown): unknown {
  return fn;
}
