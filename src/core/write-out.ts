import type { Assemble, DeclaresThis } from "./assemble.js";
import type { Concat } from "./concat.js";
import type { LeadingRuns } from "./generated/builders.js";
import type { RequiredCount } from "./joined-overloads.js";
import type { ArgList, Signature, SignatureList } from "./signature.js";

// Assumption: while no overload takes a call, and none is generic, an editor completes from a merger of them all. That has only
// as many parameters as some overload has written out, and `Assemble` writes none: each of its signatures is one rest.
//
//   { (...args: [id: 1]): 1; (...args: [options: { key: 1 }]): 2 }      offers nothing in `f({ })`
//   { (arg0: 1): 1; (...args: [options: { key: 1 }]): 2 }               offers `key`, and is the identical type

/**
 * As `Assemble`, with the first `Length` parameters of one overload written out, which costs their labels. The table has
 * the common cases, since those should show no name of ours on hover.
 */
export type AssembleWithLeading<List extends SignatureList, Length, HasThis = DeclaresThis<List>[number]> =
  KeyFor<List[0]["args"], Length, "first", List["length"]> extends infer Key extends LeadingKey
    ? FromLeading<List, Key, HasThis>
    : KeyFor<[never, ...List][List["length"]]["args"], Length, "last", List["length"]> extends infer Key extends
          LeadingKey
      ? FromLeading<List, Key, HasThis>
      : WithCompletions<Assemble<List, {}>, WrittenIn<List, Length>>;

type LeadingKey = keyof LeadingRuns<[]>;

type FromLeading<List extends SignatureList, Key extends LeadingKey, HasThis> = true extends HasThis
  ? LeadingRuns<List>[Key][1]
  : LeadingRuns<List>[Key][0];

/** `KeyFor<[a: 1, b?: 2, c?: 3], 2, "last", 3>` is `"last3With1Of2"`. A list that is too short, or a union, has no key. */
type KeyFor<
  Args extends ArgList,
  Length,
  Place extends string,
  Size extends number,
  Whole = Args,
> = `${[never, 0, 1, 2, 3, 4, 5][Length & number]}` extends keyof Args
  ? Args extends unknown
    ? Whole extends Args
      ? `${Place}${Size}With${RequiredCount<Args, Length>}Of${Length & number}`
      : false
    : never
  : false;

/** The function `_Built`, with the signatures of `Parts`. */
interface WithCompletions<out _Built, Parts extends object> extends Concat<{}, Parts> {}

/** The signatures in `List`, with the first `Length` parameters written out in the first that has so many. */
type WrittenIn<List, Length, Before extends Signature[] = []> = List extends readonly [
  infer Head extends Signature,
  ...infer Rest extends SignatureList,
]
  ? KeyFor<Head["args"], Length, "first", 1> extends infer Key extends LeadingKey
    ? Concat<Assemble<Before, {}>, Concat<FromLeading<[Head], Key, DeclaresThis<[Head]>[0]>, Assemble<Rest, {}>>>
    : WrittenIn<Rest, Length, [...Before, Head]>
  : Assemble<Before, {}>;
