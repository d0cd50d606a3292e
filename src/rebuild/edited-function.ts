import type { Chance, SecondChance } from "../core/fallback-overload.js";
import type { ReadsWhole } from "../core/generics.js";
import type { ArgList, Signature, SignatureList } from "../core/signature.js";
import type { EqualLists } from "../parts/tuple.js";
import type { Build } from "./build.js";
import type { Overloads } from "./editable-signatures.js";
import type { Chances } from "./erasure.js";
import type { Mapper } from "./mapper.js";
import type { KeepsRealResults } from "./safe-to-hand-back.js";
import type { CallsOf } from "./without-properties.js";

/** Builds `Edited`, made from `Overloads<F>`, or hands the calls of `F` back when nothing has changed. */
export type Rebuild<F, Edited> = IsUnchanged<F, Edited> extends true ? CallsOf<F> : Build<Edited>;

/** As `Rebuild`, for an edit that leaves the parameters alone. `F` itself can then judge a call that erasure refuses. */
export type RebuildSameArgs<F, Edited> = IsUnchanged<F, Edited> extends true ? CallsOf<F> : BuildSameArgs<F, Edited>;

/** As `RebuildSameArgs`, and never hands `F` back. `F` is not a union. */
export type BuildSameArgs<F, Edited> =
  ReadsWhole<F> extends true ? Build<Edited> : BuildWithChances<F, Overloads<F>, Edited>;

type BuildWithChances<F, Old, New> = Old extends SignatureList
  ? New extends SignatureList
    ? WithChances<Build<New>, F, Chances<F, Old, New>, New>
    : Build<New>
  : Build<New>;

/**
 * `Built`, which has the signatures in `List`, and after them an overload for the calls that `Judge` takes in their place,
 * but for those that fit `Refused`.
 */
export type WithChances<
  Built,
  Judge,
  Found,
  List extends SignatureList,
  Before extends ArgList = [],
  Refused = never,
> = [Found] extends [never]
  ? Built
  : [Found, List] extends [infer Each extends Chance, readonly [...unknown[], infer Last extends Signature]]
    ? Built & SecondChance<Judge, Each, List[number]["args"] | Refused, Last, Before>
    : Built;

type IsUnchanged<F, Edited> = [Edited] extends [string] ? false : EqualLists<F, Edited, Overloads<F>>;

/** `IsUnchanged`, for an edit that puts each result through `Fn`. */
export type IsUnchangedBy<F, Edited, Fn extends Mapper> =
  IsUnchanged<F, Edited> extends true ? KeepsRealResults<F, Extract<Overloads<F>, SignatureList>, Fn> : false;
