import type { Assemble } from "./assemble.js";
import type { IsAssignable } from "./assignable.js";
import type { ComparedAsBuilt } from "./compared-by-member.js";
import type { Concat } from "./concat.js";
import type { TakesExactly } from "./fallback-overload.js";
import type { AsOverloaded } from "./generics.js";
import type { Identical } from "./identical.js";
import type { ListOf } from "./read.js";
import type { ReadConstructors } from "./read-constructors.js";
import type { ArgList, Signature, SignatureList } from "./signature.js";

// Assumption: two uses of one interface, or of one generic type literal, have their signatures compared one by one, with type
// parameters as `any`. Between any other two types, every overload of the source may answer for a signature of the target.
//
//   type Find = { (): 1; <T>(rows: T[]): 2 };
//   Find extends (rows: string) => any          is true, because the first overload ignores the argument
//   OverloadFits<Find, the second, [string]>    is false

/**
 * Whether the overload of `F` that was read as `Each` is assignable to `(...args: Given) => Result`. Asking all the overloads
 * at once costs less, so that goes first.
 */
export type OverloadFits<
  F,
  Each extends Signature,
  Given extends ArgList,
  Result = any,
  List extends SignatureList = ListOf<F>,
> =
  TakesExactly<AsOverloaded<F>, Given> extends true
    ? EachFits<F, Probes<List, Each, Given, Result>, Given[number]>
    : false;

/**
 * Whether each overload of `F` is assignable to the signature in its place in `List`, which mentions `Parts`. It is false if `F` is also
 * a constructor, because the two uses of `InPlace` must have equally many signatures of each kind: see concat.ts.
 */
export type EachFits<F, List extends SignatureList, Parts> = F extends object
  ? ReadConstructors<F> extends []
    ? IsAssignable<InPlace<F>, InPlace<Assemble<List>>, Parts>
    : false
  : never;

interface InPlace<Calls extends object> extends Concat<ComparedAsBuilt<Calls, "in place">, NoInfer<Calls>> {}

/** The question in the place of `Each`, and in every other place a signature that any overload is assignable to. */
type Probes<List extends SignatureList, Each, Given, Result> = {
  [K in keyof List]: Identical<List[K], Each> extends true
    ? Signature<unknown, Given, Result>
    : Signature<unknown, never, any>;
};
