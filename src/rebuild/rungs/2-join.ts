import type { CallsAreAssignable } from "../../core/assignable.js";
import type { NoSubtype } from "../../core/call-forms.js";
import type { Count } from "../../core/count.js";
import type { Spelled } from "../../core/generated/spelled.js";
import type { HasSignaturesOf, IsGenericOrGuard, ReadsWhole } from "../../core/generics.js";
import type { IsAssertion } from "../../core/guard.js";
import type { Interchangeable, IsAny, IsNever, Not, Some } from "../../core/identical.js";
import type { JoinedParts, JoinedWith, WrittenOut } from "../../core/joined-overloads.js";
import type { ListOf, Read, ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { AnyFunction, FunctionOf, Signature, SignatureList } from "../../core/signature.js";
import type { MembersOf } from "../../parts/contents.js";
import type { IsOptionalKey, PlainObjects, TakesAnyObject, WithoutIndex } from "../../parts/objects.js";
import type { AsOptional, Parameter, Retype, Split } from "../../parts/split-parameters.js";
import type { AsList, FirstType } from "../../parts/tuple.js";
import type { CallsOf } from "../without-properties.js";

// An edit that only adds can keep type parameters, by joining the source with one more signature. See core/joined-overloads.ts.
//
// The compiler drops the generic overloads from a join if a plain one has parameters that are subtypes of the addition's. So the
// addition's first parameter may get a bar: one more optional member, which no plain overload has. Without it, the result here is `unknown`:
//
//   Extend<{ <T>(items: T[]): T; (id: number): "id" }, [], null>       called with `[new Date()]`, gives `Date | null`

/**
 * `F` with `Addition`, one plain signature, laid over each overload. `Expected` are the signatures that this should read
 * as, in declared order. It is `never` if there are no type parameters to keep, or the compiler does not give just those.
 */
export type Join<F, Addition extends AnyFunction, Expected> =
  ReadsWhole<F> extends true
    ? never
    : true extends LosesGuard<F, ReadLastResult<Addition>> | LosesRest<F, Read<F>>
      ? never
      : [ReadLastArgs<Addition>, IsNever<JoinedParts<F>> | IsAny<ReadLastThis<Addition>>] extends [[], false]
        ? FirstToJoin<JoinedParts<F>["source"], [AlsoReturning<JoinedParts<F>["addition"], Addition>], Expected>
        : FirstToJoin<F, [Addition, ...BarredForms<F, Addition>], Expected>;

/**
 * One addition with the results of two. After a first join, the overloads have the bar themselves, so it would not keep a second join from
 * erasing them. The second therefore starts again from the first one's source. The test is `twice` in rebuild/joining.ts.
 */
type AlsoReturning<Earlier, Later> = FunctionOf<ReadLastArgs<Earlier>, ReadLastResult<Earlier> | ReadLastResult<Later>>;

/** `F` joined with the first of `Additions` that gives what is expected. Each is tried as it is, and then written out. */
type FirstToJoin<F, Additions, Expected> = Additions extends [infer Next extends object, ...infer Others]
  ? ReadsAs<Read<JoinedWith<F, Next>>, Expected> extends true
    ? JoinedWith<F, Next>
    : ReadsAs<Read<JoinedWith<F, WrittenOut<Next>>>, Expected> extends true
      ? JoinedWith<F, WrittenOut<Next>>
      : FirstToJoin<F, Others, Expected>
  : never;

/** A joined guard stays a guard, which is untrue once its result may be something else. */
type LosesGuard<F, Result> = [Result] extends [never]
  ? false
  : Some<Not<CallsAreAssignable<() => never, CallsOf<F>>> | IsAssertion<F>>;

/**
 * Whether a join would lose a generic rest: it turns `<T extends unknown[]>(...args: T)` into `(...args: T[0][])`, and
 * both read alike. The loss shows once `Long` spreads the rest over parameters: `T[0], T[1], …` before the join, and
 * `T[0], T[0], …` after.
 */
type LosesRest<F, List> = List extends SignatureList
  ? true extends HasGenericRest<F, List[number]>
    ? Count<JoinedWith<F, Long>> extends List["length"]
      ? Not<HasSignaturesOf<JoinedWith<F, Long>, JoinedWith<JoinedWith<F, () => never>, Long>>>
      : true
    : false
  : true;

type Long = Spelled<unknown[], never>["0 of 8"];

type HasGenericRest<F, Each extends Signature> = Each extends unknown
  ? number extends Each["args"]["length"]
    ? IsGenericOrGuard<F, Each>
    : false
  : never;

/**
 * `Addition` with `SubtypeBar` on its first parameter, as a list of one or none. That parameter is `First` in the overloads of `F`.
 *
 *   `any`                                  none: it would swallow the bar, and its overload would go before the others
 *   `object`, beside an options object     none: neither bar suits both. A list or a dictionary is no options object
 */
type BarredForms<F, Addition extends AnyFunction, First = MembersOf<[FirstType<ListOf<F>[number]["args"]>]>> =
  IsAny<FirstType<ListOf<F>[number]["args"]>> extends true
    ? []
    : true extends TakesAnyObject<First>
      ? [WithoutIndex<PlainObjects<First>, number>] extends [never]
        ? [Barred<F, Addition, OpenSubtypeBar>]
        : []
      : [Barred<F, Addition, SubtypeBar>];

/** `Addition` with the bar `With` on its first parameter. */
type Barred<F, Addition extends AnyFunction, With> = (
  ...args: OnFirst<ReadLastArgs<Addition> extends [] ? FirstSlot<Split<ReadLastArgs<F>>> : ReadLastArgs<Addition>, With>
) => ReadLastResult<Addition>;

/** The first parameter, as optional and `unknown`: `(items: T[], from: 1)` gives `[items?: unknown]`. */
type FirstSlot<List> = List extends [infer First extends Parameter<"required" | "optional">, ...unknown[]]
  ? AsOptional<Retype<First, unknown>>["slot"]
  : [first?: unknown];

type OnFirst<List, With> = AsList<{
  [K in keyof List]: K extends "0" ? (unknown extends List[K] ? With : List[K] & With) : List[K];
}>;

/**
 * Intersected with a parameter, this refuses no more than the parameter does. Its one key is optional, so `{ limit?:
 * number } & SubtypeBar` also still refuses a value that has none of its keys.
 */
type SubtypeBar = NoSubtype | null | undefined;

/**
 * The bar for a parameter of the type `object` or `{}`. With `SubtypeBar`, the first would refuse an object literal for
 * its unknown keys, and the second any value that has no key in common with the bar.
 */
type OpenSubtypeBar = (NoSubtype & ({ valueOf: unknown } | { [key: string]: unknown })) | null | undefined;

/** Whether the joined signatures in `List` take the same arguments as those in `Expected`, one by one. */
type ReadsAs<List, Expected> = [List, Expected] extends [
  infer These extends SignatureList,
  infer Those extends SignatureList,
]
  ? Interchangeable<ArgsOfEach<These>, ArgsOfEach<Those>>
  : false;

// `any & T` is `any`, which is interchangeable with `T` and yet takes more.
type ArgsOfEach<List extends SignatureList> = { [K in keyof List]: WithoutAny<List[K]["args"]> };

type WithoutAny<List> = { [K in keyof List]: IsAny<List[K]> extends true ? unknown : OrUndefined<List, K> };

// With `exactOptionalPropertyTypes`, `[a?: X]` and `(a?: X)` differ in their `undefined`, yet take the same calls.
type OrUndefined<List, K extends keyof List> = K extends `${number}`
  ? IsOptionalKey<List, K> extends true
    ? List[K] | undefined
    : List[K]
  : List[K];
