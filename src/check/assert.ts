import type { MatchArgsError } from "../core/error.js";
import type { Identical } from "../core/identical.js";
import type { AnyOne } from "../core/unions.js";
import type { Mismatch, Mismatches } from "./mismatch.js";

/**
 * A compile error unless `Check` holds. The first line of the error shows the mismatch.
 *
 * Export the alias, or `noUnusedLocals` will report it.
 *
 * @limit `Assert<never>` cannot fail. Write `Assert<Passes<Check>>` if the check may be `never`.
 * @example
 * ```ts
 * // @ts-expect-error Mismatch<"parameter 2 is missing", [expected: string]>
 * export type Check = Assert<Same<(to: string, body: string) => void, (to: string) => void>>;
 * ```
 */
export type Assert<Check extends unknown extends Check ? never : Expectation<Check>> = [Check] extends [never]
  ? MatchArgsError<"The check is never, which no constraint can refuse. Test that Passes<Check> is true instead.">
  : true;

/**
 * The constraint of `Assert`, which a failed check does not meet, so the error prints it. For one failure it is `true`.
 * For several it is their messages as one text, because the compiler cuts each type in an error at about 320
 * characters, and the first mismatch can take all of those.
 */
type Expectation<Check> = [Check] extends [Mismatches<unknown, infer Each>]
  ? Causes<Each extends Mismatch<infer Message, unknown> ? Message : never>
  : true;

/**
 * The messages in `Left`, joined by semicolons, up to sixty. Seven or more become the name of a required property,
 * since the compiler does not cut the name of a missing property short.
 */
type Causes<Left, Text extends string = "", Count extends unknown[] = []> = [Left] extends [never]
  ? Count extends [0, 0, 0, 0, 0, 0, 0, ...0[]]
    ? Record<Text, true>
    : Text
  : Count["length"] extends 60
    ? Record<`${Text}; and more`, true>
    : AnyOne<Left> extends infer Next extends string
      ? Causes<Exclude<Left, Next>, Text extends "" ? Next : `${Next}; ${Text}`, [...Count, 0]>
      : never;

/**
 * A check as `true` or `false`, for use in a conditional type.
 *
 * @example
 * ```ts
 * type Fits = Passes<Compatible<(id: string) => void, () => void>>;
 * //=> false
 * ```
 */
export type Passes<Check> = Identical<Check, true> extends true ? true : false;
