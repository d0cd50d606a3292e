import type { CompatibleOptions, Incompatibilities } from "../check/compatible.js";
import type { At, Differs, Failing, Lacks, NameOf, Or, Report, UnlessOnePasses } from "../check/fault.js";
import type { IsNever, IsTop } from "../core/identical.js";
import type { ReadConstructors } from "../core/read-constructors.js";
import type { AnyConstructor, AnyFunction } from "../core/signature.js";
import type { Callable } from "../parts/members.js";
import type { IsOptionalKey, NamedKeys } from "../parts/objects.js";
import type { Build } from "../signature/build.js";
import type { MatchArgsError } from "../signature/error.js";

/**
 * `true` if `Candidate` has every member of `Contract` and each method is `Compatible`; else a mismatch for each
 * member that fails.
 *
 * The candidate is the type of an object, of a class's instances, or of a module. Data members must be assignable.
 * The options are those of `Compatible`.
 *
 * @example
 * ```ts
 * import type { Implements } from "match-args";
 *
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
  Options extends CompatibleOptions = {},
> = true extends IsUnusable<Contract> | IsUnusable<Candidate>
  ? MatchArgsError<"Implements has no members to compare in any or never. Check the type that produced it.">
  : Or<EachCandidate<Contract, Candidate, Options>, true>;

type IsUnusable<Type> = [Type] extends [never] ? true : IsTop<Type> extends true ? true : false;

// As with functions, each member of a candidate union needs to fit only one member of a contract union.
type EachCandidate<Contract, Candidate, Options> = Candidate extends unknown
  ? UnlessOnePasses<
      Contract extends unknown ? [Exclude<Report<Failing<AllFaults<Contract, Candidate, Options>>>, true>] : never
    >
  : never;

type AllFaults<Contract, Candidate, Options> = Faults<Contract, Candidate, Options> &
  IndexedFaults<Contract, Candidate, Options> &
  CallFaults<Contract, Candidate, Options> &
  NewFaults<Contract, Candidate, Options>;

type Faults<Contract, Candidate, Options> = {
  [Key in NamedKeys<Contract>]: Key extends keyof Candidate
    ? PresentFault<Contract, Candidate, Key, Options>
    : IsOptionalKey<Contract, Key> extends true
      ? never
      : Lacks<`${NameOf<Key>} is missing`, Contract[Key]>;
};

type PresentFault<Contract, Candidate, Key extends keyof Contract & keyof Candidate, Options> = [
  IsOptionalKey<Contract, Key>,
  IsOptionalKey<Candidate, Key>,
] extends [false, true]
  ? Differs<`${NameOf<Key>} is optional, not required`, Contract[Key], Candidate[Key]>
  : MemberFault<Contract[Key], Candidate[Key], NameOf<Key>, Options, Candidate>;

/** An index signature of the contract holds the candidate's other members. */
type IndexedFaults<Contract, Candidate, Options> = {
  [Key in Exclude<NamedKeys<Candidate>, NamedKeys<Contract>> & keyof Contract & keyof Candidate]: MemberFault<
    Contract[Key],
    Candidate[Key],
    NameOf<Key>,
    Options,
    Candidate
  >;
};

type CallFaults<Contract, Candidate, Options> = Contract extends AnyFunction
  ? { "the call": MemberFault<Contract, Candidate, "the call", Options, unknown> }
  : unknown;

type NewFaults<Contract, Candidate, Options> = Contract extends AnyConstructor
  ? {
      "the constructor": Candidate extends AnyConstructor
        ? At<
            "the constructor",
            Incompatibilities<Build<ReadConstructors<Contract>>, Build<ReadConstructors<Candidate>>, Options>
          >
        : Lacks<"the constructor is missing", Contract>;
    }
  : unknown;

type MemberFault<Wanted, Offered, Name extends string, Options, Self> = true extends IsData<Wanted> | IsData<Offered>
  ? DataFault<Wanted, Offered, Wanted, Offered, Name>
  : Or<
      DataFault<Exclude<Wanted, AnyFunction>, Exclude<Offered, AnyFunction>, Wanted, Offered, Name>,
      At<Name, Incompatibilities<Callable<Wanted>, Callable<Offered>, Options, Self>>
    >;

type IsData<Member> = IsTop<Member> extends true ? true : IsNever<Callable<Member>> extends true ? true : false;

type DataFault<WantedPart, OfferedPart, Wanted, Offered, Name extends string> = [OfferedPart] extends [WantedPart]
  ? never
  : Differs<`${Name} does not fit`, Wanted, Offered>;
