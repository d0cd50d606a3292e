import type { MatchArgsError } from "../core/error.js";
import type { Allowing, Fallback, TakesExactly } from "../core/fallback-overload.js";
import type { Identical } from "../core/identical.js";
import type { Seal } from "../core/phase.js";
import type { ReadLastArgs } from "../core/read.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { Fail } from "../rebuild/build.js";
import type { ReadCovering } from "../rebuild/erasing/covering-result.js";
import type { Fallbacks } from "../rebuild/erasing/fallbacks.js";
import type { ConfirmedResult, ErasedSignature, IsSoleGeneric } from "../rebuild/erasing/generic-result.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";

/**
 * The results of every overload of `F`, as a union; with `CallArgs`, the result of the overload that such a call picks.
 *
 * Overloads are tried in the order in which a call tries them. With one generic signature, a key picks its value and a
 * result follows its argument; other type parameters become their constraints. Arguments that no overload takes give an
 * error.
 *
 * @example
 * ```ts
 * type Open = { (fd: number): "fd"; (path: string): "path" };
 * type Either = Returns<Open>;
 * //=> "fd" | "path"
 * type ByNumber = Returns<Open, [number]>;
 * //=> "fd"
 * ```
 */
export type Returns<F extends AnyFunction, CallArgs extends ArgList = never> = F extends unknown
  ? [CallArgs] extends [never]
    ? AllResults<ReadCovering<F>>
    : IsSoleGeneric<F> extends true
      ? ResultOfGeneric<F, CallArgs>
      : ResultOfCall<F, OverloadsToEdit<F>, CallArgs>
  : never;

type AllResults<List> = List extends SignatureList ? List[number]["returns"] : Fail<List>;

type ResultOfGeneric<F, Call extends ArgList> = Call extends unknown
  ? AskedResult<F, Call> extends infer Result | Seal<[F, Call]>
    ? Result
    : never
  : never;

type AskedResult<F, Call extends ArgList> =
  TakesExactly<F, Call> extends true
    ? ConfirmedResult<F, Call>
    : Identical<Call, ReadLastArgs<F>> extends true
      ? ErasedSignature<F>["returns"]
      : NoSuchCall;

type ResultOfCall<F, List, Call extends ArgList> = List extends SignatureList
  ? Call extends unknown
    ? FirstMatch<F, List, Call>
    : never
  : Fail<List>;

/**
 * The result of the first overload that takes `Call`. The length of `Before` is the index, since taking the head off a
 * long list would copy the rest at each step.
 */
type FirstMatch<
  F,
  List extends SignatureList,
  Call extends ArgList,
  Before extends unknown[] = [],
> = Before["length"] extends List["length"]
  ? ByFallback<F, Fallbacks<F, List>, Call>
  : [Call] extends [Readonly<List[Before["length"]]["args"]>]
    ? List[Before["length"]]["returns"]
    : FirstMatch<F, List, Call, [...Before, unknown]>;

type ByFallback<F, Found, Call extends ArgList> = [Allowing<F, Extract<Found, Fallback>, [...Call]>] extends [never]
  ? NoSuchCall
  : Allowing<F, Extract<Found, Fallback>, [...Call]>["returns"];

export type NoSuchCall = MatchArgsError<"No overload takes these arguments. Pass a tuple that one of Args<F> accepts.">;
