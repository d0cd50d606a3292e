import { handBack } from "../parts/run-time.js";
import type { Matcher } from "./internal/helper-overloads.js";

/**
 * Gives a function the arguments of another function. The wrapper keeps its own result, and is handed back as it is.
 *
 * Call it as `matchArgsFF(source, wrapper)`, which keeps the type parameters of a source with one signature;
 * as `matchArgsFF(source)(wrapper)`; or as `matchArgsFF<typeof source>()(wrapper)`.
 *
 * @limit A wrapper's own `<T>` becomes its constraint. Write a plain function: `<T>(...args: Args<typeof read>): T[]`.
 * @limit In a result such as `({ value: first(...args) })`, `value` stays `T`. Build it with `<V>(value: V) => ({ value })`.
 * @usage matchArgsFF(source, wrapper): MatchArgsFF<Source, Wrapper>
 * @usage matchArgsFF(source)(wrapper): MatchArgsFF<Source, Wrapper>
 * @usage matchArgsFF<Source>()(wrapper): MatchArgsFF<Source, Wrapper>
 * @example
 * ```ts
 * declare function first<T>(items: readonly T[]): T;
 *
 * const later = matchArgsFF(first, async (...args) => first(...args));
 * //=> <T>(items: readonly T[]) => Promise<T>
 * ```
 */
export const matchArgsFF: Matcher<"F", "F"> = handBack;

/**
 * Gives a method the arguments of a function. The method keeps its own `this` and result.
 *
 * It has the call forms of `matchArgsFF`. As a decorator it checks that the method takes the source's arguments.
 *
 * @usage matchArgsFM(source, wrapper): MatchArgsFM<Source, Wrapper>
 * @usage matchArgsFM(source)(wrapper): MatchArgsFM<Source, Wrapper>
 * @usage matchArgsFM<Source>()(wrapper): MatchArgsFM<Source, Wrapper>
 * @example
 * ```ts
 * declare function score(a: number, b: number): number;
 *
 * class Judge {
 *   @matchArgsFM(score)
 *   rate(...args: Args<typeof score>) {
 *     return `${score(...args)} points`;
 *   }
 * }
 * const rate = new Judge().rate;
 * //=> (a: number, b: number) => string
 * ```
 */
export const matchArgsFM: Matcher<"F", "M"> = handBack;

/**
 * Gives a function the arguments of a method, whose `this` is dropped.
 *
 * It has the call forms of `matchArgsFF`. To pass the receiver as the first argument, use `ThisToArg`.
 *
 * @usage matchArgsMF(source, wrapper): MatchArgsMF<Source, Wrapper>
 * @usage matchArgsMF(source)(wrapper): MatchArgsMF<Source, Wrapper>
 * @usage matchArgsMF<Source>()(wrapper): MatchArgsMF<Source, Wrapper>
 * @example
 * ```ts
 * declare function age(this: Date, unit: "s" | "ms"): number;
 *
 * const ageOfNow = matchArgsMF(age, (...args) => age.call(new Date(), ...args));
 * //=> (unit: "s" | "ms") => number
 * ```
 */
export const matchArgsMF: Matcher<"M", "F"> = handBack;

/**
 * Gives a method the arguments of another method. The source's `this` is dropped and the wrapper's is kept.
 *
 * It has the call forms of `matchArgsFF`. As a decorator it checks that the method takes the source's arguments.
 *
 * @usage matchArgsMM(source, wrapper): MatchArgsMM<Source, Wrapper>
 * @usage matchArgsMM(source)(wrapper): MatchArgsMM<Source, Wrapper>
 * @usage matchArgsMM<Source>()(wrapper): MatchArgsMM<Source, Wrapper>
 * @example
 * ```ts
 * class Meter {
 *   read(channel: number) {
 *     return channel;
 *   }
 *   // @ts-expect-error show does not take its source's arguments
 *   @matchArgsMM<Meter["read"]>()
 *   show(channel: string) {
 *     return channel;
 *   }
 * }
 * ```
 */
export const matchArgsMM: Matcher<"M", "M"> = handBack;
