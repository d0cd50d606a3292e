import type { InferFrom, NotInferred, OnlyIf, OnlyIfOpen, OnlyIfOrOpen, SourceFunction } from "../core/call-forms.js";
import type { HasOneSignature } from "../core/count.js";
import type { IsAnyOrNever } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { ReadLastThis } from "../core/read.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Asyncify } from "../edit/results.js";
import type { Receiver } from "../parts/declared-this.js";
import type { KnownOptions } from "../parts/known-options.js";
import { handBack } from "../parts/run-time.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";
import type { Mirroring } from "./internal/mirror-body.js";

/**
 * The call signatures of `F` exactly, with type parameters, guards and JSDoc, and without its properties.
 *
 * It is the type of a wrapper that returns what its source returns; to write that wrapper's body, call `mirror`. Where the properties
 * cannot be taken away without a loss, they stay as optional and `unknown`.
 * `Object.assign` adds one back, and `{ properties: "keep" }` gives `F` whole.
 *
 * @example
 * ```ts
 * type Debounced = Mirror<{ (text: string): void; cancel(): void }>;
 * //=> (text: string) => void
 * type First = Mirror<<T>(items: T[]) => T>;
 * //=> <T>(items: T[]) => T
 * ```
 */
export type Mirror<
  F extends AnyFunction,
  Options extends KnownOptions<Options, { properties?: "keep" | "drop" }> = {},
> = {
  open: Options extends { properties: "keep" } ? F : (...args: Args<F>) => Returns<F>;
  known: Options extends { properties: "keep" } ? (IsAnyOrNever<F> extends true ? CallsOf<F> : F) : CallsOf<F>;
}[Phase<F>];

type Mirrorer<Source extends AnyFunction> = <Wrapper extends object = never>(
  wrapper: Mirroring<Source, Wrapper> | InferFrom<Wrapper, Wrapper>,
) => Mirror<Source>;

// Which source takes which overload of `mirror`:
//
// | Source                                             | Overload | Why                                                  |
// | -------------------------------------------------- | -------- | ---------------------------------------------------- |
// | Almost any                                         | 1        | `Mirror` keeps all of it                             |
// | Inline                                             | 2        | Only a call types it                                 |
// | A type parameter, with an `async` wrapper          | 3        | It may return a richer promise than the wrapper does |
// | A type alone                                       | 4        | There is no value to infer from                      |
// | One signature, with a wrong wrapper                | 5, 6     | The compiler then reports the last overload alone    |

/**
 * Types `wrapper` as `Mirror<typeof source>`, and hands it back as it is.
 *
 * Use it for logging, retries and the like, on any source, even one that is both overloaded and generic. The wrapper
 * must be able to return the result of each overload. The compiler cannot check that it picks the one for the call.
 * Without a source value, write `mirror<F>()(wrapper)`.
 *
 * @usage mirror(source, wrapper): Mirror<Source>
 * @usage mirror<Source>()(wrapper): Mirror<Source>
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 *
 * const read = mirror(readFile, (...args) => forward(readFile)(...args));
 * const text = read("notes.txt", "utf8");
 * //=> Promise<string>
 * ```
 */
export function mirror<Source extends AnyFunction = never, Wrapper extends object = never>(
  source: Source,
  wrapper: Mirroring<Source, Wrapper> | InferFrom<Wrapper, Wrapper>,
): Mirror<Source>;
/** Types `wrapper` as an inline `source`. */
export function mirror<Result, A extends ArgList = never, Source extends SourceFunction<A, Result> = never>(
  source: Source | SourceFunction<A, Result>,
  wrapper: (...args: NotInferred<A, Source>) => NoInfer<Result>,
  ..._: OnlyIf<Source, [HasOneSignature<Source>, unknown] extends [true, ReadLastThis<Source>] ? true : false>
): (...args: A) => Result;
/** In generic code, an `async` wrapper gives `Asyncify`: the source may return a richer promise than the wrapper does. */
export function mirror<Source extends (...args: never) => Promise<unknown>>(
  source: Source,
  wrapper: (this: Receiver<Source>, ...args: Args<Source>) => Promise<Returns<Source> | Awaited<Returns<Source>>>,
  ..._: OnlyIfOpen<Source>
): Asyncify<Source>;
/** Gives a function that types its argument as `Mirror<Source>`, for a source that is only a type. */
export function mirror<Source extends AnyFunction>(): Mirrorer<Source>;
// TypeScript 7 reports the last overload alone, and so do the others once four have failed. So wherever the second
// overload is tried too, these two repeats of the first keep the error to one short account of the wrapper.
export function mirror<Source extends AnyFunction, Wrapper extends object = never>(
  source: Source,
  wrapper: Mirroring<Source, Wrapper>,
  ..._: OnlyIfOrOpen<Source, HasOneSignature<Source>>
): Mirror<Source>;
export function mirror<Source extends AnyFunction, Wrapper extends object = never>(
  source: Source,
  wrapper: Mirroring<Source, Wrapper>,
  ..._: OnlyIfOrOpen<Source, HasOneSignature<Source>>
): Mirror<Source>;
export function mirror(...args: unknown[]): unknown {
  return handBack(...args);
}
