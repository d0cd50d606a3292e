import type { Fallback, FallbackOverload, RefusingFallback } from "../../core/fallback-overload.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { IsNever } from "../../core/identical.js";
import type { ArgList, Signature, SignatureList, ThreeParts } from "../../core/signature.js";
import type { Fail, FunctionFrom, WrongLength } from "../build.js";
import type { Edit, Edited } from "../edits/edit.js";
import type { Fallbacks } from "../erasing/fallbacks.js";
import type { ErasedFunction } from "../erasing/judged.js";
import type { LooseParameters } from "../erasing/loose-parameters.js";

/**
 * The function with the signatures of `F`, given as `List`, edited. It is never `F`. Where the parameters stay, `F` itself
 * judges a call that erasing refuses.
 */
export type ErasedEdit<F, List, E extends Edit> = List extends SignatureList
  ? ReadsWhole<F> extends true
    ? FunctionFrom<Edited<List, E>>
    : "newArgs" extends keyof E
      ? ErasedFunction<F, Edited<List, E>>
      : WithFallback<ErasedFunction<F, Edited<List, E>>, F, Fallbacks<F, List, Edited<List, E>>, Edited<List, E>>
  : Fail<List>;

/** The function with the signatures in `New`, which an edit made of those of `F`; from a message, the error. */
export type ErasedOverloads<F, New> = New extends SignatureList ? ErasedFunction<F, New, Fail<WrongLength>> : Fail<New>;

/**
 * `Built`, which has the signatures in `List`, and after them an overload for the calls that `Judge` takes in their place,
 * but for those that fit `Refused`.
 */
export type WithFallback<
  Built,
  Judge,
  Found,
  List extends SignatureList,
  Before extends ArgList = [],
  Refused = never,
> = [Found] extends [never]
  ? Built
  : [Found, List] extends [infer Each extends Fallback, readonly [...unknown[], infer Last extends Signature]]
    ? IsNever<LooseParameters<Judge, Last>> extends true
      ? Built & FallbackOverload<Judge, Each, List[number]["args"] | Refused, ThreeParts<Last>, Before>
      : Built & RefusingFallback<Judge, Each, List[number]["args"] | Refused, ThreeParts<Last>, Before>
    : Built;
