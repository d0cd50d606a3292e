import type { IsUnion } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../core/signature.js";
import type { Fail, MatchArgsError } from "./error.js";

/**
 * The results of every overload of `F`, as a union; with `CallArgs`, the result of the overload that such a call picks.
 *
 * As in a call, an overload with a literal parameter is tried before the others. Type parameters become their
 * constraints. Arguments that no overload takes give an error.
 *
 * @example
 * ```ts
 * import type { Returns } from "match-args";
 *
 * type Open = { (fd: number): "fd"; (path: string): "path" };
 * type Either = Returns<Open>;
 * //=> "fd" | "path"
 * type ByNumber = Returns<Open, [number]>;
 * //=> "fd"
 * ```
 */
export type Returns<F extends AnyFunction, CallArgs extends ArgList = never> = F extends unknown
  ? ResultOf<Read<F>, CallArgs>
  : never;

type ResultOf<List, CallArgs> = List extends SignatureList
  ? [CallArgs] extends [never]
    ? List[number]["returns"]
    : PickFor<List, CallArgs>
  : Fail<List>;

type PickFor<List, Call> = Call extends unknown ? Search<List, Call, []> : never;

/** `First` holds the earliest overload that takes the call; a later one with a literal parameter outranks it. */
type Search<List, Call, First extends Signature[]> = List extends readonly [infer Head extends Signature, ...infer Rest]
  ? AcceptsCall<Head["args"], Call> extends false
    ? Search<Rest, Call, First>
    : true extends HasLiteral<Head["args"]>
      ? Head["returns"]
      : Search<Rest, Call, Earliest<First, Head>>
  : FirstResult<First>;

type Earliest<First extends Signature[], Next extends Signature> = First extends [] ? [Next] : First;

type FirstResult<Found> = Found extends [infer First extends Signature]
  ? First["returns"]
  : MatchArgsError<"No overload takes these arguments. Pass a tuple that one of Args<F> accepts.">;

type AcceptsCall<Params, Call> = [Call] extends [Readonly<Params>] ? true : false;

type HasLiteral<List extends ArgList> = { [K in keyof List]-?: IsLiteral<Required<List>[K]> }[number];

type IsLiteral<Type> = [Type] extends [string | number | bigint | boolean | null]
  ? [IsUnion<Type>, IsWide<Type>] extends [false, false]
    ? true
    : false
  : false;

// A record over a literal has a required key; one over `string`, `number` or a pattern has only an index signature.
type IsWide<Type> = Type extends string | number | bigint
  ? {} extends Record<`${Type}`, 1>
    ? true
    : false
  : Type extends boolean | null
    ? false
    : true;
