import type { Identical } from "../core/identical.js";
import type { AnyOne } from "../core/unions.js";
import type { MatchArgsError } from "../rebuild/error.js";
import type { Mismatch, Mismatches } from "./mismatch.js";

/**
 * A compile error unless `Check` holds. The first line of the error shows the mismatch.
 *
 * Export the alias, or `noUnusedLocals` will report it.
 *
 * @example
 * ```ts
 * import type { Assert, Same } from "match-args";
 *
 * // @ts-expect-error Mismatch<"parameter 2 is missing", [expected: string]>
 * export type Check = Assert<Same<(to: string, body: string) => void, (to: string) => void>>;
 * ```
 */
export type Assert<Check extends unknown extends Check ? never : Expectation<Check>> = [Check] extends [never]
  ? MatchArgsError<"The check is never, which no constraint can refuse. Test that Passes<Check> is true instead.">
  : true;

/**
 * The compiler cuts each type in an error at about 320 characters, and the types in one mismatch can take all of those.
 * So the causes of several failures are given as the type expected. It does not cut a missing property's name.
 */
type Expectation<Check> = [Check] extends [Mismatches<unknown, infer Each>]
  ? Causes<Each extends Mismatch<infer Message, unknown> ? Message : never>
  : true;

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
 * import type { Compatible, Passes } from "match-args";
 *
 * type Fits = Passes<Compatible<(id: string) => void, () => void>>;
 * //=> false
 * ```
 */
export type Passes<Check> = Identical<Check, true> extends true ? true : false;
