import type { IsOne } from "../../core/identical.js";
import type { SignatureList } from "../../core/signature.js";
import type { Join } from "../../parts/join-parameters.js";
import type { Parameter, Retype, Split } from "../../parts/split-parameters.js";
import type { Branched, Branching } from "../../rebuild/branch.js";
import type { Overloads } from "../../rebuild/editable-signatures.js";
import type { RebuildAs } from "../../rebuild/rebuild.js";

type Position = number | "end";

/** What to do at an index. */
type Change = { insert: Parameter[] } | { set: unknown } | "remove";

/** `F` with `What` done at `Index` in every overload that reaches so far. */
export type Splice<F, Index extends Position, What extends Change> = RebuildAs<
  F,
  IsOneIndex<Index> extends true
    ? SpliceAll<Overloads<F>, Index, What>
    : "The index must be one literal number, such as 0 or -1."
>;

type IsOneIndex<Index> = number extends Index ? false : IsOne<Index>;

type SpliceAll<List, Index extends Position, What> = List extends SignatureList
  ? [Changed<Split<List[number]["args"]>, Index, What>] extends [never]
    ? `No overload has a parameter at index ${Index}. Count from 0, or from -1 at the end.`
    : Branched<List, Splicing<Index, What>>
  : List;

interface Splicing<Index extends Position, What> extends Branching {
  lists: NewArgs<this["args"], Index, What>;
}

type NewArgs<List, Index extends Position, What> = List extends unknown
  ? JoinOr<Changed<Split<List>, Index, What>, List>
  : never;

type JoinOr<Params, Old> = [Params] extends [never] ? [Old] : Params extends Parameter[] ? Join<Params> : never;

/** The parameters after the change; `never` if they do not reach `Index`. */
type Changed<From, Index extends Position, What, Before extends Parameter[] = []> = From extends Parameter[]
  ? Index extends "end"
    ? ChangeAt<From, [], What>
    : `${Index}` extends `${Before["length"]}` | `-${From["length"]}`
      ? ChangeAt<Before, From, What>
      : From extends [infer Head extends Parameter, ...infer Rest]
        ? Changed<Rest, Index, What, [...Before, Head]>
        : never
  : never;

type ChangeAt<Before extends Parameter[], From extends Parameter[], What> = What extends { insert: Parameter[] }
  ? [...Before, ...What["insert"], ...From]
  : From extends [infer Target extends Parameter, ...infer After]
    ? [...Before, ...(What extends { set: infer Type } ? [Retype<Target, Type>] : []), ...After]
    : never;
