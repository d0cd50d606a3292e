import type { Identical } from "../core/identical.js";
import type { MatchArgsError } from "../signature/error.js";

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
export type Assert<Check extends unknown extends Check ? never : true> = [Check] extends [never]
  ? MatchArgsError<"The check is never, which no constraint can refuse. Test that Passes<Check> is true instead.">
  : true;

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
