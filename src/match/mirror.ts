import type { FromSource, IsSingle, OnlyIf, SourceFunction } from "../core/call-forms.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Receiver } from "../parts/receiver.js";
import type { Args } from "../signature/args.js";
import type { Bare, HasExtras } from "../signature/bare.js";
import type { Returns } from "../signature/returns.js";
import type { WrapperOf } from "./wrapper.js";

/**
 * The call signatures of `F` exactly, with type parameters, guards and JSDoc, and without its properties.
 *
 * Use it for a wrapper that returns what its source returns. A source that has properties is rebuilt, which costs its
 * type parameters and guards, unless it is an intersection `Fn & { … }`. `{ properties: "keep" }` gives `F` whole.
 *
 * @example
 * ```ts
 * import type { Mirror } from "match-args";
 *
 * type Debounced = Mirror<{ (text: string): void; cancel(): void }>;
 * //=> (text: string) => void
 * type First = Mirror<<T>(items: T[]) => T>;
 * //=> <T>(items: T[]) => T
 * ```
 */
export type Mirror<F extends AnyFunction, Options extends { properties?: "keep" | "drop" } = {}> = {
  open: Options extends { properties: "keep" } ? F : (...args: Args<F>) => Returns<F>;
  known: PropertyKey extends keyof F ? Bare<F> : Options extends { properties: "keep" } ? F : Bare<F>;
}[Phase<F>];

/** An `async` wrapper gives one promise of all the results, where the source gives a promise for each. */
type MirrorResult<Source extends AnyFunction> =
  Returns<Source> | { async: Promise<Returns<Source> | Awaited<Returns<Source>>>; other: never }[Style<Source>];

// Distributing on `Source` lets generic code be judged by its constraint.
type Style<Source extends AnyFunction> = Source extends unknown
  ? false extends IsPlainPromise<Returns<Source>>
    ? "other"
    : "async"
  : never;

type IsPlainPromise<Result> =
  Result extends Promise<infer Value> ? (Promise<Value> extends Result ? true : false) : false;

type MirrorWrapper<Source extends AnyFunction, Wrapper> = WrapperOf<
  Source,
  Wrapper,
  Receiver<Source>,
  MirrorResult<Source>
>;

/** Whether `Mirror` would lose type parameters that a call can keep. */
type NeedsCall<Source> = [IsSingle<Source>, HasExtras<Source>, unknown] extends [true, true, Receiver<Source>]
  ? Bare<Source> & Pick<Source, keyof Source> extends Source
    ? false
    : true
  : false;

/**
 * Types `wrapper` as `Mirror<typeof source>`, and hands it back as it is.
 *
 * Use it for logging, retries and the like, on any source, even one that is both overloaded and generic. The wrapper
 * must return one of the source's results; the compiler cannot check that it is the one for the overload called.
 *
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { forward, mirror } from "match-args";
 *
 * const read = mirror(readFile, (...args) => forward(readFile)(...args));
 * const text = read("notes.txt", "utf8");
 * //=> Promise<string>
 * ```
 */
export function mirror<Source extends AnyFunction, Wrapper extends object = never>(
  source: Source,
  wrapper: MirrorWrapper<Source, Wrapper>,
  ..._: { open: []; known: OnlyIf<Source, NeedsCall<Source> extends true ? false : true> }[Phase<Source>]
): Mirror<Source>;
/** Types `wrapper` as `source` without its properties, keeping the type parameters of its one signature. */
export function mirror<Result, A extends ArgList = never, Source extends SourceFunction<A, Result> = never>(
  source: Source | SourceFunction<A, Result>,
  wrapper: (...args: FromSource<A, Source>) => NoInfer<Result>,
  ..._: OnlyIf<Source, [IsSingle<Source>, unknown] extends [true, Receiver<Source>] ? true : false>
): (...args: A) => Result;
// TypeScript 7 reports the last overload only, so the first is repeated here for errors in generic code.
export function mirror<Source extends AnyFunction, Wrapper extends object = never>(
  source: Source,
  wrapper: MirrorWrapper<Source, Wrapper>,
  ..._: { open: []; known: [otherOverload: never] }[Phase<Source>]
): Mirror<Source>;
export function mirror(_source: unknown, wrapper: unknown): unknown {
  return wrapper;
}
