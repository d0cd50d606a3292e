import type { NotInferred } from "./call-forms.js";
import type { TakesCall } from "./fallback-overload.js";
import type { IdenticalNow, Not } from "./identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "./read.js";
import type { ArgList } from "./signature.js";

// Assumption: the compiler spreads a union of tuples as it does an array, so only into a rest or optional parameters that take
// every element. It keeps the positions apart only for a rest parameter that is itself a union or a type parameter.
//
//   declare const args: [a: 1] | [a: 1, b: 2];
//   ((a: 1, b?: 2) => void)(...args) is refused        ((...rest: Spreadable<[a: 1, b?: 2]>) => void)(...args) is not

/** A parameter list that takes what `List` does, and also a spread of a union. */
export type Spreadable<List extends ArgList> = List | Readonly<List>;

/**
 * A second overload for `F`, which has one signature: it takes the spread of a union unless `F` refuses a member, and
 * the spread of `Erased`, the parameters of `F` as they are read. Any other call leaves it out by arity.
 */
export type TakesUnion<F> = <Given extends ArgList>(
  this: ReadLastThis<F>,
  // The test only puts the work off until a call needs it.
  ...args: [Given] extends [unknown] ? SpreadInto<F, Given, ReadLastArgs<F>> : never
) => ReadLastResult<F>;

type SpreadInto<F, Given extends ArgList, Erased extends ArgList> = true extends
  | IdenticalNow<Given, Given, ArgList>
  | IdenticalNow<Given, Given, any>
  | IdenticalNow<Given, Given, Erased>
  ? Erased
  : true extends IsUnionNow<Given>
    ? true extends IsRefused<F, Given, Erased>
      ? Spreadable<Erased> & { "match-args error": "The function does not take every member of this union." }
      : Given
    : [...NotInferred<Given>, otherOverload: never];

type IsUnionNow<Each, Whole = Each> = Each extends unknown ? Not<IdenticalNow<Each, Each, Whole>> : never;

// A member that mentions a type parameter may leave the verdict open, and is then let through.
type IsRefused<F, Given, Erased extends ArgList> = Given extends ArgList
  ? Given["length"] extends Erased["length"]
    ? IdenticalNow<F, TakesCall<F, Given>, false>
    : true
  : never;
