import type { OrElse } from "../core/identical.js";
import type { AnyFunction } from "../core/signature.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { OpaqueOf } from "./internal/deep-bounds.js";
import type { FaultsInsideCalls } from "./internal/deep-search.js";
import type { Failed } from "./internal/fault.js";
import type { Incompatibilities } from "./internal/function-fit.js";
import type { Terms, TermsOf } from "./internal/terms.js";

export type CompatibleOptions = {
  allowUnused?: boolean | "optional";
  deep?: boolean;
  opaque?: unknown;
  undefinedIsOptional?: boolean;
};

/**
 * `true` if every call to `Base` works on `Candidate` and no parameter or option key goes unread; else a `Mismatch`.
 *
 * Unlike assignability it is strict for methods, and notices a parameter that was dropped. `allowUnused: "optional"`
 * lets the candidate leave out what a caller need not supply, and `true` any parameter or option key. `deep` applies the
 * same rules to the methods inside results and parameters, but not inside the types in `opaque`.
 * `undefinedIsOptional` lets a required parameter that takes
 * `undefined` serve an optional one, as `Implements` and `conform` do. Properties of the functions are not compared.
 *
 * @limit No check sees a mismatch behind an `any` in a parameter, or under three nested uses of one generic type. A deep check
 * skips a call where only one side is generic. Compare the inner types on their own.
 * @limit Among overloads, only the constraints of type parameters are compared, and whether the result is one or holds one. `Same` is exact.
 * @limit A function that got its type parameters from a call may fail without a reason. Write its type out.
 * @example
 * ```ts
 * type Wider = Compatible<(id: string) => void, (id: string | number, force?: boolean) => void>;
 * //=> true
 * type Lossy = Compatible<(key: string, value: number) => void, (key: string) => void>;
 * //=> Mismatch<"parameter 2 is missing", [expected: number]>
 * ```
 */
export type Compatible<
  Base extends AnyFunction,
  Candidate extends AnyFunction,
  Options extends KnownOptions<Options, CompatibleOptions> = {},
> =
  Faults<Base, Candidate, Options> extends (infer Found extends Failed) | [Base, Candidate, Options]
    ? OrElse<Found, true>
    : Failed;

type Faults<Base, Candidate, Options, How extends Terms = TermsOf<Options>> = OrElse<
  Incompatibilities<Base, Candidate, How>,
  Options extends { deep: true } ? FaultsInsideCalls<Base, Candidate, How, OpaqueOf<Options>> : never
>;
