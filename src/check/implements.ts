import type { MatchArgsError } from "../core/error.js";
import type { IsNever, IsTop, OrElse } from "../core/identical.js";
import type { AnyConstructor, AnyFunction } from "../core/signature.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { IndexKey, Label, NameOf } from "../parts/names.js";
import type { NamedKeys } from "../parts/objects.js";
import type { CompatibleOptions } from "./compatible.js";
import type { Refusals } from "./internal/compiler-refusals.js";
import type { ConstructorFault, Constructors } from "./internal/constructor-fit.js";
import type { OpaqueOf } from "./internal/deep-bounds.js";
import type { FaultsInsideCalls, FaultsInsideMembers, Found } from "./internal/deep-search.js";
import type { At, Attempt, Failed, Failing, Report, UnlessOnePasses } from "./internal/fault.js";
import type { ShareMember } from "./internal/identical-functions.js";
import type { AbsenceFault, MemberFault } from "./internal/member-fit.js";
import type { Terms, TermsOf } from "./internal/terms.js";
import type { Lacks } from "./mismatch.js";

/**
 * `true` if `Candidate` has every member of `Contract` and each method is `Compatible`; else a mismatch for each
 * member that fails.
 *
 * The candidate is the type of an object, of a class's instances, or of a module. Whatever `extends` refuses, it
 * refuses too. A required parameter that takes `undefined` serves an optional one. The options are those of `Compatible`.
 *
 * @example
 * ```ts
 * interface Store {
 *   put(key: string, value: number): void;
 * }
 * declare class Lossy implements Store {
 *   put(key: string): void;
 * }
 * type Verdict = Implements<Store, Lossy>;
 * //=> Mismatch<"put, parameter 2 is missing", [expected: number]>
 * ```
 */
export type Implements<
  Contract extends object,
  Candidate extends object,
  Options extends KnownOptions<Options, CompatibleOptions> = {},
> =
  ImplementsVerdict<Contract, Candidate, Options> extends
    | (infer Found extends Failed | MatchArgsError<string>)
    | [Contract, Candidate, Options]
    ? OrElse<Found, true>
    : Failed;

// As with functions, each member of a candidate union needs to fit only one member of a contract union.
type ImplementsVerdict<Contract, Candidate, Options> = true extends
  | IsTop<Contract | Candidate>
  | IsNever<Contract>
  | IsNever<Candidate>
  ? MatchArgsError<"Implements has no members to compare in any or never. Check the type that produced it.">
  : Candidate extends unknown
    ? UnlessOnePasses<Contract extends unknown ? Attempt<Report<MemberVerdict<Contract, Candidate, Options>>> : never>
    : never;

/** The faults by member: those that our rules find, or else those that the compiler does. */
type MemberVerdict<Contract, Candidate, Options, How extends Terms = TermsOf<Options, true, Contract, Candidate>> =
  Failing<OwnFaults<Contract, Candidate, Options, How>> extends infer Found
    ? [keyof Found] extends [never]
      ? Candidate extends Contract
        ? Found
        : Refusals<Contract, Candidate, How>
      : Found
    : never;

type OwnFaults<Contract, Candidate, Options, How extends Terms> = Options extends { deep: true }
  ? WithDeep<AllFaults<Contract, Candidate, How>, DeepFaults<Contract, Candidate, How, OpaqueOf<Options>>>
  : AllFaults<Contract, Candidate, How>;

type AllFaults<Contract, Candidate, How extends Terms> = NamedFaults<Contract, Candidate, How> &
  IndexedFaults<Contract, Candidate, How, Exclude<NamedKeys<Candidate>, NamedKeys<Contract>>> &
  IndexedFaults<Contract, Candidate, How, IndexKey<keyof Contract & keyof Candidate>> &
  CallFaults<Contract, Candidate, How> &
  NewFaults<Contract, Candidate, How>;

/**
 * The fault of each member that the contract names. `Present` is a type parameter because, written in place, `keyof
 * Candidate` would be listed again for each member.
 */
type NamedFaults<Contract, Candidate, How extends Terms, Present extends keyof Candidate = keyof Candidate> = {
  [Key in NamedKeys<Contract>]: Key extends Present
    ? OrElse<
        undefined extends Candidate[Key] ? AbsenceFault<Contract, Candidate, Key> : never,
        ShareMember<Contract, Candidate, Key> extends true
          ? never
          : MemberFault<Contract[Key], Candidate[Key], NameOf<Key>, How>
      >
    : AbsenceFault<Contract, Candidate, Key>;
};

/** An index signature of the contract holds the candidate's other members, and the candidate's own index signature. */
type IndexedFaults<Contract, Candidate, How extends Terms, Keys> = {
  [Key in Keys & keyof Contract & keyof Candidate as Label<Key>]: MemberFault<
    Contract[Key],
    Candidate[Key],
    NameOf<Label<Key>>,
    How
  >;
};

type CallFaults<Contract, Candidate, How extends Terms> = Contract extends AnyFunction
  ? { "the call": MemberFault<Contract, Candidate, "the call", How> }
  : unknown;

type NewFaults<Contract, Candidate, How extends Terms> = Contract extends AnyConstructor
  ? {
      "the constructor": Candidate extends AnyConstructor
        ? At<"the constructor", ConstructorFault<Contract, Candidate, How>>
        : Lacks<"the constructor is missing", Contract>;
    }
  : unknown;

type DeepFaults<Contract, Candidate, How extends Terms, Closed> =
  | FaultsInsideMembers<Contract, Candidate, How, Closed>
  | (Contract extends AnyFunction
      ? { member: "the call"; fault: At<"the call", FaultsInsideCalls<Contract, Candidate, How, Closed>> }
      : never)
  | (Contract extends AnyConstructor
      ? {
          member: "the constructor";
          fault: At<"the constructor", FaultsInsideCalls<Constructors<Contract>, Constructors<Candidate>, How, Closed>>;
        }
      : never);

/**
 * The faults by member. A deep fault has a path, so it replaces a shallow one, which says only that the member does not
 * fit.
 */
type WithDeep<Shallow, Deep extends Found> = {
  [Key in keyof Shallow]: OrElse<Extract<Deep, { member: Key }>["fault"], Shallow[Key]>;
};
