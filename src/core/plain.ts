import type { Concat } from "./concat.js";
import type { Count } from "./count.js";
import type { Tick } from "./generated/ruler.js";
import type { Few, ShortCuts } from "./generated/short-cuts.js";
import type { Extends, IsAnyOrNever } from "./identical.js";
import type { AnyFunction } from "./signature.js";

// Assumption: as in generics.ts, an intersection drops a signature that it already has. So a function has just one
// signature, with no type parameter, guard or `this`, if it and its intersection with its erased form have two in all.
//
//   ReadPlain<(a: string) => 1>          is { plain: true; args: [a: string]; returns: 1 }
//   ReadPlain<<T>(a: T) => T>["plain"]   is false

/**
 * Most functions are plain, and this reads one for a fraction of what the general way costs. Take the answer apart by
 * index: a conditional type would go through the parameters again. `F` is neither `any` nor `never`.
 */
export type ReadPlain<F extends object> = F extends NoInfer<infer _> | ((...args: infer Args) => infer Result)
  ? {
      plain: HasTwoSignatures<F, F & ((this: unknown, ...args: Args) => Result)>;
      args: Args;
      returns: Result;
    }
  : never;

/** Whether `F` is such a function. It may be any type. */
export type IsPlain<F> = IsAnyOrNever<F> extends true ? false : F extends object ? ReadPlain<F>["plain"] : false;

/**
 * Whether `One` and `Other` have two signatures in all. As in count.ts, a pattern of three is paired from the end, here
 * with `Answers` followed by the signatures. With two, the first of the pattern meets `Tick<true>`. With more, it meets
 * one of theirs.
 */
type HasTwoSignatures<One extends object, Other extends object> = (
  One extends unknown
    ? Concat<Answers, Concat<NoInfer<One>, NoInfer<Other>>>
    : never
) extends NoInfer<infer _> | { (this: Tick<infer Answer>): void; (): void; (): void }
  ? unknown extends Answer
    ? false
    : Answer
  : never;

interface Answers {
  (this: Tick<false>): void;
  (this: Tick<true>): void;
}

/**
 * Whether `F`, which has `N` overloads, can be given one result in one step. It must have no `this` and nothing to
 * erase. Nor may the order of its overloads matter, so either their first parameters share no value, or none takes a
 * callback.
 */
export type IsPlainOverloaded<F, N extends SeveralOverloads, Result> = (
  [ShortCuts<F, Result>[N]["shared"]] extends [never]
    ? false
    : MayBeFunction<ShortCuts<F, Result>[N]["args"][number]>
) extends false
  ? Extends<Count<F & ShortCuts<F, Result>[N]["erased"]>, N>
  : false;

type MayBeFunction<Type> = unknown extends Type ? true : Type extends AnyFunction ? true : false;

export type SeveralOverloads = Exclude<Few, 1>;
