import type { IsOne } from "../../core/identical.js";
import type { SignatureList } from "../../core/signature.js";
import type { Join } from "../../parts/join-parameters.js";
import type { Flatten, WithArgLists } from "../../parts/signature-lists.js";
import type { Parameter, Retype, Split } from "../../parts/split-parameters.js";
import type { Overloads } from "../../rebuild/editable-signatures.js";
import type { RebuildAs } from "../../rebuild/rebuild.js";

/** What to do at an index. */
type Change = { insert: Parameter[] } | { set: unknown } | "remove";

/** `F` with `What` done at `Index` in every overload that reaches so far. */
export type Splice<F, Index extends number | "end", What extends Change> = RebuildAs<
  F,
  IsOneIndex<Index> extends true
    ? SpliceAll<Overloads<F>, Index, What>
    : "The index must be one literal number, such as 0 or -1."
>;

type IsOneIndex<Index> = number extends Index ? false : IsOne<Index>;

type SpliceAll<List, Index extends number | "end", What> = List extends SignatureList
  ? [Changed<Split<List[number]["args"]>, Index, What>] extends [never]
    ? `No overload has a parameter at index ${Index}. Count from 0, or from -1 at the end.`
    : Flatten<SpliceEach<List, Index, What>>
  : List;

type SpliceEach<List extends SignatureList, Index, What> = {
  [K in keyof List]: WithArgLists<List[K], NewArgs<List[K]["args"], Index, What>>;
};

type NewArgs<List, Index, What> = List extends unknown ? JoinOr<Changed<Split<List>, Index, What>, List> : never;

type JoinOr<Params, Old> = [Params] extends [never] ? [Old] : Params extends Parameter[] ? Join<Params> : never;

/** The parameters after the change; `never` if they do not reach `Index`. */
type Changed<Params, Index, What> = Params extends Parameter[] ? ChangeAt<Cut<Params, Index>, What> : never;

type ChangeAt<Halves, What> = Halves extends [infer Before extends Parameter[], infer From extends Parameter[]]
  ? What extends { insert: infer Added extends Parameter[] }
    ? [...Before, ...Added, ...From]
    : ChangeFirst<Before, From, What>
  : never;

type ChangeFirst<Before extends Parameter[], From, What> = From extends [infer Target extends Parameter, ...infer After]
  ? [...Before, ...(What extends { set: infer Type } ? [Retype<Target, Type>] : []), ...After]
  : never;

/** The parameters before `Index`, and those from it on. */
type Cut<Params, Index> = Index extends number
  ? `${Index}` extends `-${infer FromEnd extends number}`
    ? CutFromEnd<Params, [], FromEnd>
    : CutFromStart<[], Params, Index>
  : [Params, []];

type CutFromStart<Before extends unknown[], From, Count> = Before["length"] extends Count
  ? [Before, From]
  : From extends [infer Head, ...infer Rest]
    ? CutFromStart<[...Before, Head], Rest, Count>
    : never;

type CutFromEnd<Before, From extends unknown[], Count> = From["length"] extends Count
  ? [Before, From]
  : Before extends [...infer Init, infer Last]
    ? CutFromEnd<Init, [Last, ...From], Count>
    : never;
