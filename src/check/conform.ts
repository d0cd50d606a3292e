import type { Count } from "../core/count.js";
import type { OrElse } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Receiver } from "../parts/declared-this.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { NameOf } from "../parts/names.js";
import { handBack } from "../parts/run-time.js";
import type { Build } from "../rebuild/build.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";
import type { Compatible, CompatibleOptions } from "./compatible.js";
import type { At } from "./internal/fault.js";
import type { Differs } from "./mismatch.js";

/**
 * The parameter that takes the implementation. `Fn` is `never` until the compiler has typed the implementation's
 * parameters, which it does from the first branch; after that the parameter is `Fn` itself, or the mismatch.
 */
type Held<Base extends AnyFunction, Fn, Options extends CompatibleOptions> =
  | ([Fn] extends [never] ? NoInfer<Template<Base>> : OrElse<ConformFaults<Base, Fn, Options>, Fn>)
  | { open: (...args: Args<Base>) => Returns<Base>; known: never }[Phase<Base>];

type ConformFaults<Base extends AnyFunction, Fn, Options extends CompatibleOptions> = [Fn] extends [AnyFunction]
  ? Exclude<Compatible<Base, Fn, Options & Omit<{ undefinedIsOptional: true }, keyof Options>>, true>
  : Differs<"it has no call signature", Base, Fn>;

type Template<Base extends AnyFunction> =
  Count<Base> extends 1 ? CallsOf<Base> : Build<[{ this: Receiver<Base>; args: Args<Base>; returns: Returns<Base> }]>;

/** A decorator that returns anything but `void` or the method is a compile error, which shows what it returned. */
type Decorated<Base extends AnyFunction, Method, Name, Options extends CompatibleOptions> = OrElse<
  At<NameOf<Name>, ConformFaults<Base, Method, Options>>,
  void
>;

type Conformer<Base extends AnyFunction, Options extends CompatibleOptions> = {
  <Method, Name>(method: Method, context: { kind: "method"; name: Name }): Decorated<Base, Method, Name, Options>;
  <Method, Name extends PropertyKey>(
    target: object,
    name: Name,
    descriptor: TypedPropertyDescriptor<Method>,
  ): Decorated<Base, Method, Name, Options>;
  <Fn extends Function = never>(fn: Held<Base, Fn, Options>): Fn;
};

/**
 * Holds `fn` to `Compatible<typeof prototype, typeof fn>`, and hands it back with its own type.
 *
 * The two curried forms are also method decorators, for overrides.
 *
 * @usage conform(prototype, fn, options?): Fn
 * @usage conform(prototype)(fn): Fn
 * @usage conform<Base, Options = {}>()(fn): Fn
 * @example
 * ```ts
 * declare function add(x: number, y: number): number;
 *
 * const sum = conform(add, (x, y) => x + y);
 * //=> (x: number, y: number) => number
 * // @ts-expect-error parameter 2 is missing
 * conform(add, (x) => x);
 * ```
 */
export function conform<
  Base extends AnyFunction,
  Fn extends Function = never,
  const Options extends KnownOptions<Options, CompatibleOptions> = {},
>(prototype: Base, fn: Held<Base, Fn, Options>, options?: Options): Fn;
/** Gives a function, or method decorator, that holds its argument to `Compatible` with `prototype`. */
export function conform<Base extends AnyFunction, Options extends KnownOptions<Options, CompatibleOptions> = {}>(
  prototype?: Base,
): Conformer<Base, Options>;
export function conform(...args: unknown[]): unknown {
  return handBack(...args);
}
