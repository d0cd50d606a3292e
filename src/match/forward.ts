import type { AnyFunction } from "../core/signature.js";
import type { NeedsReceiver, Receiver } from "../parts/receiver.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * Hands `fn` back, typed as one signature that takes `Args<typeof fn>` and returns `Returns<typeof fn>`.
 *
 * Use it to spread a wrapper's arguments into an overloaded function, which the compiler otherwise refuses.
 * It does not bind: call a method as `forward(object.method).call(object, ...args)`.
 *
 * @example
 * ```ts
 * import { type Args, forward } from "match-args";
 *
 * declare function open(fd: number): "fd";
 * declare function open(path: string): "path";
 * declare const args: Args<typeof open>;
 *
 * const opened = forward(open)(...args);
 * //=> "fd" | "path"
 * ```
 */
export function forward<F extends AnyFunction>(
  fn: F,
): {
  free: (...args: Args<F>) => Returns<F>;
  bound: (this: Receiver<F>, ...args: Args<F>) => Returns<F>;
}[F extends unknown ? (NeedsReceiver<F> extends true ? "bound" : "free") : never];
export function forward(fn: unknown): unknown {
  return fn;
}
