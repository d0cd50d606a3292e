import type { IsAssertion } from "../core/guard.js";
import type { Identical, IdenticalNow } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { SignatureList } from "../core/signature.js";

/**
 * `Built`, which is `F` made to return `Result`, or `F` itself when that is what it returned before.
 * Equal results are not enough: `T` also reads as `unknown`, and a guard as `boolean`.
 */
export type UnlessUnchanged<F, Result, Built> =
  IdenticalNow<F, Built, F> extends true
    ? F
    : IdenticalNow<F, Results<Read<F>>, Result> extends true
      ? Trusted<Read<F>, Result> extends true
        ? UnlessStricter<F, Result, Built>
        : Built
      : Built;

/** `F` if it promises nothing that `Built` does not: no property, no guard, no generic result. */
export type UnlessStricter<F, Result, Built> = Built extends F
  ? IdenticalNow<F, Result, void> extends true
    ? IsAssertion<F> extends true
      ? Built
      : F
    : F
  : Built;

type Results<List> = List extends SignatureList ? List[number]["returns"] : never;

// Comparing overloaded functions turns type parameters into `any`, so only `void` can be trusted there.
type Trusted<List, Result> = List extends readonly [unknown] ? true : Identical<Awaited<Result>, void>;
