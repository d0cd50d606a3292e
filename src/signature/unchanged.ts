import type { ReadsWhole } from "../core/generics.js";
import type { IsAssertion } from "../core/guard.js";
import type { Identical, IdenticalNow, IsUnknown } from "../core/identical.js";
import type { HasExtras } from "../core/properties.js";
import type { Read, ReadLastResult } from "../core/read.js";
import type { SignatureList } from "../core/signature.js";
import type { IsMethod } from "../core/variance.js";
import type { Receiver } from "../parts/receiver.js";

/**
 * `Built`, which is `F` made to return `Result`, or `F` itself when that is what it returned before.
 * Equal results are not enough: `T` also reads as `unknown`, and a guard as `boolean`.
 * With `OnlyFunctions`, a method or a function with a `this` is not handed back.
 */
export type UnlessUnchanged<F, Result, Built, OnlyFunctions = false> =
  IdenticalNow<F, ReadLastResult<F>, Result> extends false
    ? Built
    : false extends AllReturn<Read<F>, Result>
      ? Built
      : true extends HasExtras<F> | (OnlyFunctions extends true ? IsMethodOrHasThis<F> : false)
        ? Built
        : ReadsWhole<F> extends true
          ? F
          : Trusted<Read<F>, Result> extends true
            ? UnlessStricter<F, Result, Built>
            : Built;

type AllReturn<List, Result> = List extends SignatureList ? EachReturns<List, Result>[number] : false;

type EachReturns<List extends SignatureList, Result> = {
  [K in keyof List]: IdenticalNow<K, List[K]["returns"], Result>;
};

type IsMethodOrHasThis<F> = IsMethod<F> extends true ? true : IsUnknown<Receiver<F>> extends true ? false : true;

/** `F` if it promises nothing that `Built` does not: no property, no guard, no generic result. */
type UnlessStricter<F, Result, Built> = Built extends F
  ? IdenticalNow<F, Result, void> extends true
    ? IsAssertion<F> extends true
      ? Built
      : F
    : F
  : Built;

// Comparing overloaded functions turns type parameters into `any`, so only `void` can be trusted there.
type Trusted<List, Result> = List extends readonly [unknown] ? true : Identical<Awaited<Result>, void>;

/** Results of many kinds. A rewrite that changes none of them is taken to leave a type parameter alone too. */
export type Samples = ["text", 1, true, null, undefined, [1], { key: 1 }, () => 1, Promise<1>];
