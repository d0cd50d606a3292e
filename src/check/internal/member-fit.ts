import type { IsNever, IsTop, OrElse } from "../../core/identical.js";
import type { AnyFunction } from "../../core/signature.js";
import type { Callable } from "../../parts/members.js";
import type { NameOf } from "../../parts/names.js";
import type { IsOptionalKey } from "../../parts/objects.js";
import type { Differs, Lacks } from "../mismatch.js";
import type { At } from "./fault.js";
import type { Incompatibilities } from "./function-fit.js";
import type { PlainlyServes } from "./plain-function-fit.js";
import type { Terms } from "./terms.js";

/** Why `Candidate` lacks the member `Key` of `Contract`, if it does. A function has some members without listing them. */
export type AbsenceFault<Contract, Candidate, Key extends keyof Contract> =
  IsOptionalKey<Contract, Key> extends true
    ? never
    : Key extends keyof Candidate
      ? IsOptionalKey<Candidate, Key> extends true
        ? Differs<`${NameOf<Key>} is optional, not required`, Contract[Key], Candidate[Key]>
        : never
      : Candidate extends Pick<Contract, Key>
        ? never
        : Lacks<`${NameOf<Key>} is missing`, Contract[Key]>;

/** Why the member `Offered` does not serve `Wanted`: its function by our rules, anything else by the compiler's. */
export type MemberFault<Wanted, Offered, Name extends string, How extends Terms> =
  PlainlyServes<Wanted, Offered> extends true
    ? never
    : true extends IsData<Wanted> | IsData<Offered>
      ? DataFault<Wanted, Offered, Name>
      : OrElse<
          DataFault<Wanted, Offered, Name, AnyFunction>,
          At<Name, Incompatibilities<Callable<Wanted>, Callable<Offered>, How>>
        >;

type IsData<Member> = IsTop<Member> extends true ? true : IsNever<Callable<Member>>;

/**
 * A fault if `Offered` is not assignable to `Wanted`. Members of its union that are assignable to `Aside` are judged
 * elsewhere.
 */
export type DataFault<Wanted, Offered, Name extends string, Aside = never> = [Offered] extends [Wanted | Aside]
  ? never
  : Differs<`${Name} does not fit`, Wanted, Offered>;
