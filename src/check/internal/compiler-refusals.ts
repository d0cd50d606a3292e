import type { CallsAreAssignable } from "../../core/assignable.js";
import type { OrElse } from "../../core/identical.js";
import type { AnyConstructor, AnyFunction, Constructible } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { Callable } from "../../parts/members.js";
import type { NameOf } from "../../parts/names.js";
import type { Flat, NamedKeys } from "../../parts/objects.js";
import type { Differs, Lacks } from "../mismatch.js";
import type { At, Failing } from "./fault.js";
import type { IsChainable } from "./function-fit.js";
import type { AbsenceFault, DataFault } from "./member-fit.js";
import type { Terms } from "./terms.js";

/**
 * Why the compiler refuses `Candidate` for `Contract`, by member, where our own rules have found nothing. A method that
 * returns `this` fails whenever anything else does, so it is named last.
 */
export type Refusals<Contract, Candidate, How extends Terms> = FirstWithKeys<
  [
    Failing<RefusedMembers<Contract, Candidate, How, false>>,
    Failing<RefusedWhole<Contract, Candidate>>,
    Failing<RefusedMembers<Contract, Candidate, How, true>>,
    { "the whole": Differs<"the whole does not fit", Contract, Candidate> },
  ]
>;

type FirstWithKeys<List> = List extends [infer Head, ...infer Rest]
  ? [keyof Head] extends [never]
    ? FirstWithKeys<Rest>
    : Head
  : never;

type RefusedMembers<Contract, Candidate, How extends Terms, Chainable> = {
  [Key in NamedKeys<Contract> & keyof Candidate]: Pick<Candidate, Key> extends Pick<Contract, Key>
    ? never
    : IsChainable<Contract[Key], Candidate[Key], How> extends Chainable
      ? OrElse<
          At<NameOf<Key>, RefusedProperties<Callable<Contract[Key]>, Callable<Candidate[Key]>>>,
          Differs<`${NameOf<Key>} does not fit`, Contract[Key], Candidate[Key]>
        >
      : never;
};

/** Why the properties of the function `Offered` do not fit those of `Wanted`. */
type RefusedProperties<Wanted, Offered, Key = NamedKeys<Wanted>> = [Wanted] extends [never]
  ? never
  : Key extends keyof Wanted
    ? OrElse<
        AbsenceFault<Wanted, Offered, Key>,
        Key extends keyof Offered ? DataFault<Wanted[Key], Offered[Key], NameOf<Key>> : never
      >
    : never;

type RefusedWhole<Contract, Candidate> = {
  "[string]": RefusedIndex<Contract, Candidate, string, "[string]">;
  "[number]": string extends keyof Contract ? never : RefusedIndex<Contract, Candidate, number, "[number]">;
  "[symbol]": RefusedIndex<Contract, Candidate, symbol, "[symbol]">;
  "the constructor": RefusedConstructor<Contract, Candidate>;
  // A contract whose members are all optional wants at least one of them, which catches a misspelling.
  "the members": [{}, keyof Contract & keyof Candidate, keyof Contract] extends [Contract, never, NamedKeys<Contract>]
    ? Differs<`${NameOf<AnyOne<keyof Contract>>} is missing, as is every other member`, keyof Contract, keyof Candidate>
    : never;
  "a private member": Contract extends AnyFunction | AnyConstructor
    ? never
    : Flat<Contract> extends Contract
      ? never
      : Differs<"a private or protected member is missing. Extend the contract's class", Contract, Candidate>;
};

type RefusedIndex<Contract, Candidate, Index extends PropertyKey, Name extends string> = Index extends keyof Contract
  ? Candidate extends Record<Index, Contract[Index]>
    ? never
    : Lacks<`${Name} is missing. Declare the index signature`, Contract[Index]>
  : never;

type RefusedConstructor<Contract, Candidate> = Contract extends AnyConstructor
  ? [Contract, Extract<Candidate, Constructible>] extends [Constructible, never]
    ? Differs<"the constructor is abstract", Contract, Candidate>
    : CallsAreAssignable<Candidate, Contract> extends true
      ? never
      : Differs<"the constructor, type parameters do not fit", Contract, Candidate>
  : never;
