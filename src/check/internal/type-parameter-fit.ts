import type { OverloadFits } from "../../core/by-position.js";
import type { Contained, ContainerOf } from "../../core/confirm.js";
import type { AsOverloaded, IsGenericOrGuard, Opaque, ReturnsTypeParameter } from "../../core/generics.js";
import type { Extends, Identical, IsAnyOrNever, Not, Some } from "../../core/identical.js";
import type { ArgList, Signature } from "../../core/signature.js";
import type { Build } from "../../rebuild/build.js";
import type { Differs } from "../mismatch.js";
import type { Attempt, UnlessOnePasses } from "./fault.js";
import type { ResultFault } from "./result-fit.js";
import type { Context, Side } from "./terms.js";

export type NotGeneric<Wanted extends Signature, Offered extends Signature, With extends Context> =
  IsGenericOrGuard<With["base"]["fn"], Wanted> extends false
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
  ? Not<Extends<Build<[Wanted]> & Pick<Base["fn"], keyof Base["fn"]>, Base["fn"]>>
  : Some<ReturnsTypeParameter<Base["fn"], Wanted> | Not<IsFixedResult<Wanted["returns"], Base>>>;

type IsFixedResult<Result, Base extends Side> = [Awaited<Result>] extends [string | number | boolean | bigint | void]
  ? true
  : Some<PlainWithResult<Base["list"][number], Result, Base>>;

type PlainWithResult<Each, Result, Base extends Side> = Each extends Signature
  ? Identical<Each["returns"], Result> extends true
    ? Not<IsGenericOrGuard<Base["fn"], Each>>
    : false
  : never;

/** Among overloads the compiler lets any result stand for a `T`, and a `T` for any result. */
export type LosesGenericResult<Wanted extends Signature, Offered extends Signature, With extends Context> =
  Extends<With["base" | "candidate"]["list"], readonly [unknown]> extends true
    ? never
    : GivesBack<With["base"], Wanted> extends GivesBack<With["candidate"], Offered>
      ? LosesGenericContent<Wanted, Offered, With>
      : GivesBack<With["base"], Wanted> extends true
        ? Differs<
            "the result must be the type parameter",
            Shown<With["base"], Wanted>,
            Shown<With["candidate"], Offered>
          >
        : EchoFault<Wanted, Offered["args"], Offered["returns"]>;

/** The same inside a promise or an array: `Promise<unknown>` is no `Promise<T>`. */
type LosesGenericContent<Wanted extends Signature, Offered extends Signature, With extends Context> = [
  HoldsTypeParameter<With["base"]["fn"], Wanted, Wanted["returns"]>,
  HoldsTypeParameter<With["candidate"]["fn"], Offered, Wanted["returns"]>,
] extends [true, false]
  ? Differs<"the result must hold the type parameter", Shown<With["base"], Wanted>, Shown<With["candidate"], Offered>>
  : never;

/** Whether the overload has a type parameter, or `any`, where the promises and arrays of `Result` have their content. */
type HoldsTypeParameter<F, Each extends Signature, Result, Inside extends unknown[] = []> = [
  ContainerOf<Result>,
  Inside["length"],
] extends [[infer Kind, infer Content], 0 | 1 | 2]
  ? HoldsTypeParameter<F, Each, Content, [Kind, ...Inside]>
  : true extends IsAnyOrNever<Result> | Extends<Inside, []>
    ? false
    : OverloadFits<F, Each, Each["args"], Contained<Inside, Opaque>>;

/**
 * For a candidate that returns its `T`, which reads as `Result`. If some of its parameters, `Taken`, read so too, one of the
 * arguments that the base passes for them must fit the base's result. Any other `T` is the caller's to choose.
 */
type EchoFault<Wanted extends Signature, Taken extends ArgList, Result> = UnlessOnePasses<
  {
    [K in keyof Taken]-?: Identical<Taken[K], Result> extends true
      ? K extends keyof Wanted["args"]
        ? Attempt<ResultFault<Wanted["returns"], Wanted["args"][K], "strict">>
        : never
      : never;
  }[number]
>;

type GivesBack<Of extends Side, Each extends Signature> =
  IsGenericOrGuard<Of["fn"], Each> extends true ? ReturnsTypeParameter<AsOverloaded<Of["fn"]>, Each> : false;
