import type { CallsAreAssignable, ReadsWhole } from "../core/generics.js";
import type { Asserted, IsAssertion } from "../core/guard.js";
import type { IsNever } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { AnyConstructor, AnyFunction, Signature, SignatureList } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Context, SideOf } from "./context.js";
import type { AtOverload, Differs, Or, UnlessOnePasses } from "./fault.js";
import type { MayServe, ServeFault } from "./serves.js";
import type { AreTwins } from "./twins.js";
import type { Unreadable } from "./unreadable.js";

export type CompatibleOptions = { allowUnused?: boolean };

/**
 * `true` if every call to `Base` works on `Candidate` and no parameter or option key goes unread; else a `Mismatch`.
 *
 * Unlike assignability it is strict for methods, and notices a parameter that was dropped. `{ allowUnused: true }`
 * lets the candidate leave parameters and option keys out. Properties of the functions are not compared.
 *
 * @example
 * ```ts
 * import type { Compatible } from "match-args";
 *
 * type Wider = Compatible<(id: string) => void, (id: string | number, force?: boolean) => void>;
 * //=> true
 * type Lossy = Compatible<(key: string, value: number) => void, (key: string) => void>;
 * //=> Mismatch<"parameter 2 is missing", [expected: number]>
 * ```
 */
export type Compatible<
  Base extends AnyFunction,
  Candidate extends AnyFunction,
  Options extends CompatibleOptions = {},
> =
  IsNever<Incompatibilities<Base, Candidate, Options>> extends true
    ? true
    : Incompatibilities<Base, Candidate, Options>;

/** The faults behind `Compatible`. `Self` is the object that the candidate is a member of. */
export type Incompatibilities<Base, Candidate, Options, Self = unknown> =
  AreTwins<Base, Candidate> extends true
    ? never
    : IsNever<Unreadable<Base, Candidate>> extends true
      ? EachPair<
          AnyAsFunction<Base>,
          AnyAsFunction<Candidate>,
          Options extends { allowUnused: true } ? true : false,
          Self
        >
      : Unreadable<Base, Candidate>;

// A call to a union must suit all its members, so each member of the candidate needs to serve only one of the base.
type EachPair<Base, Candidate, AllowUnused extends boolean, Self> = Candidate extends object
  ? UnlessOnePasses<Base extends unknown ? [PairFault<Base, Candidate, AllowUnused, Self>] : never>
  : never;

type PairFault<Base, Candidate extends object, AllowUnused extends boolean, Self> = Or<
  FirstUnserved<Read<Base>, Context<SideOf<Base>, SideOf<Candidate>, AllowUnused, Self>>,
  ReadsWhole<Base> extends true ? never : CompilerFault<Base, Candidate>
>;

type FirstUnserved<Wanted, With extends Context, Before extends unknown[] = []> = Wanted extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? IsNever<Unserved<Head, Counterpart<With["candidate"]["list"], Before["length"]>, With>> extends true
    ? FirstUnserved<Rest, With, [...Before, unknown]>
    : AtOverload<
        With["base"]["list"],
        Before,
        Unserved<Head, Counterpart<With["candidate"]["list"], Before["length"]>, With>
      >
  : never;

/** The overload in the same position is tried first, and its fault is the one reported. */
type Counterpart<List extends SignatureList, Index extends number> = `${Index}` extends keyof List
  ? List[Index]
  : List extends readonly [...unknown[], infer Last extends Signature]
    ? Last
    : never;

type Unserved<Wanted extends Signature, Likely extends Signature, With extends Context> =
  IsNever<ServeFault<Wanted, Likely, With>> extends true
    ? never
    : AnyServes<Wanted, With["candidate"]["list"], With> extends true
      ? never
      : ServeFault<Wanted, Likely, With>;

type AnyServes<Wanted extends Signature, Offered, With extends Context> = Offered extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? IsNever<MayServe<Wanted, Head> extends true ? ServeFault<Wanted, Head, With> : false> extends true
    ? true
    : AnyServes<Wanted, Rest, With>
  : false;

/** Only the compiler can relate type parameters and guards. */
type CompilerFault<Base, Candidate extends object> = Base extends AnyConstructor
  ? never
  : [CallsAreAssignable<Candidate, Base>, KeepsAssertion<Base, Candidate>] extends [true, true]
    ? never
    : Differs<"type parameters or guards do not fit", Base, Candidate>;

type KeepsAssertion<Base, Candidate> =
  IsAssertion<Base> extends false
    ? true
    : [IsAssertion<Candidate>, Asserted<Candidate>] extends [true, Asserted<Base>]
      ? true
      : false;
