import type { Build } from "../signature/build.js";
import type { Identical } from "../signature/identical.js";
import type { Read } from "../signature/read.js";
import type { Signature, SignatureList } from "../signature/signature.js";
import type { Differs, Or, UnlessOnePasses } from "./fault.js";
import type { ParameterFault, Rules } from "./parameters.js";
import type { IsSpecial, ReturnsTypeParameter } from "./special.js";

type Side<F = unknown, List = SignatureList> = { fn: F; list: List };

/** A function type together with its signatures. */
export type SideOf<F> = Side<F, Extract<Read<F>, SignatureList>>;

/** `Self` is the object that the candidate is a member of, and so is called on. */
export type Context<Base = Side, Candidate = Side, AllowUnused = boolean, Self = unknown> = {
  base: Base;
  candidate: Candidate;
  allowUnused: AllowUnused;
  self: Self;
};

/** A cheap test that rules out most of an emitter's overloads: a literal first parameter that does not fit. */
export type MayServe<Wanted extends Signature, Offered extends Signature> = Offered["args"] extends readonly [
  infer First extends string,
  ...unknown[],
]
  ? Wanted["args"][0] extends First
    ? true
    : false
  : true;

/** Why the candidate's overload `Offered` cannot serve the base's overload `Wanted`. */
export type ServeFault<Wanted extends Signature, Offered extends Signature, With extends Context> =
  Special<With["candidate"], Offered> extends true
    ? Or<Plain<Wanted, Offered, With, Leeway<Wanted, With>>, LosesGenericResult<Wanted, Offered, With>>
    : Or<Plain<Wanted, Offered, With, "strict">, NotGeneric<Wanted, Offered, With>>;

type Special<Of extends Side, Each extends Signature> = IsSpecial<Of["fn"], Each>;

// The compiler can fit a generic candidate to a call, which reading cannot. Among overloads it uses `any` to do so.
type Leeway<Wanted extends Signature, With extends Context> =
  With["candidate"]["fn"] extends Build<[Wanted]>
    ? With["candidate"]["list"] extends readonly [unknown]
      ? "trusted"
      : "loose"
    : "strict";

type Plain<
  Wanted extends Signature,
  Offered extends Signature,
  With extends Context,
  Types extends Rules["types"],
> = Or<
  EveryCall<Wanted["args"], Offered["args"], { allowUnused: With["allowUnused"]; types: Types }>,
  Or<
    ThisFault<Wanted["this"], Offered["this"], With["self"]>,
    ResultFault<Wanted["returns"], Offered["returns"], Types>
  >
>;

// A rest parameter may be a union of tuples: each of the base's needs one of the candidate's.
type EveryCall<Passed, Taken, How extends Rules> = [Taken] extends [never]
  ? [Passed] extends [never]
    ? never
    : Differs<"the parameters take no call", Passed, Taken>
  : Passed extends unknown
    ? UnlessOnePasses<Attempts<Passed, Taken, How>>
    : never;

type Attempts<Passed, Taken, How extends Rules> = Taken extends unknown ? [ParameterFault<Passed, Taken, How>] : never;

type ThisFault<Given, Needed, Self> = void extends Needed
  ? never
  : [Given & Self] extends [Needed]
    ? never
    : Differs<"this is too narrow", Given, Needed>;

type ResultFault<Wanted, Offered, Types> =
  Identical<Wanted, void> extends true
    ? never
    : [Offered] extends [Wanted]
      ? never
      : [Types, Wanted] extends ["trusted", unknown] | ["loose", Offered]
        ? never
        : Differs<"the result does not fit", Wanted, Offered>;

type NotGeneric<Wanted extends Signature, Offered extends Signature, With extends Context> =
  Special<With["base"], Wanted> extends false
    ? never
    : NeedsTypeParameters<Wanted, With["base"]> extends true
      ? Differs<"type parameters or a guard are missing", Shown<With["base"], Wanted>, Build<[Offered]>>
      : never;

type Shown<Of extends Side, Each extends Signature> = Of["list"] extends readonly [unknown] ? Of["fn"] : Build<[Each]>;

/**
 * A type parameter that no result depends on needs no counterpart. For one signature the compiler knows. For an
 * overload, the result is taken to depend on it unless it is a plain primitive or that of a plain sibling.
 */
type NeedsTypeParameters<Wanted extends Signature, Base extends Side> = Base["list"] extends readonly [unknown]
  ? Build<[Wanted]> & Pick<Base["fn"], keyof Base["fn"]> extends Base["fn"]
    ? false
    : true
  : ReturnsTypeParameter<Base["fn"], Wanted> extends true
    ? true
    : IsFixedResult<Wanted["returns"], Base> extends true
      ? false
      : true;

type IsFixedResult<Result, Base extends Side> = [Awaited<Result>] extends [string | number | boolean | bigint | void]
  ? true
  : true extends PlainWithResult<Base["list"][number], Result, Base>
    ? true
    : false;

type PlainWithResult<Each, Result, Base extends Side> = Each extends Signature
  ? Identical<Each["returns"], Result> extends true
    ? Special<Base, Each> extends true
      ? false
      : true
    : false
  : never;

/** Among overloads the compiler would let `T[]` or `unknown` stand for a result `T`. */
type LosesGenericResult<Wanted extends Signature, Offered extends Signature, With extends Context> = [
  With["base"]["list"],
  With["candidate"]["list"],
] extends [readonly [unknown], readonly [unknown]]
  ? never
  : [GivesBack<With["base"], Wanted>, GivesBack<With["candidate"], Offered>] extends [true, false]
    ? Differs<"the result must be the type parameter", Shown<With["base"], Wanted>, Shown<With["candidate"], Offered>>
    : never;

// The extra signature makes the compiler treat a lone generic one as an overload too.
type GivesBack<Of extends Side, Each extends Signature> =
  Special<Of, Each> extends true ? ReturnsTypeParameter<Of["fn"] & ((..._: never) => void), Each> : false;
