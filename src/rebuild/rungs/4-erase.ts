import type { Fallback, FallbackOverload } from "../../core/fallback-overload.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Extends } from "../../core/identical.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { Flat } from "../../parts/objects.js";
import type { Fail, FunctionFrom } from "../build.js";
import type { Edit, Edited } from "../edits/edit.js";
import type { Fallbacks } from "../erasing/fallbacks.js";

/**
 * The function with the signatures of `F`, given as `List`, edited. It is never `F`. Where the parameters stay, `F` itself
 * judges a call that erasing refuses.
 */
export type ErasedEdit<F, List, E extends Edit> = List extends SignatureList
  ? true extends ReadsWhole<F> | Extends<"newArgs", keyof E>
    ? FunctionFrom<Edited<List, E>>
    : WithFallback<FunctionFrom<Edited<List, E>>, F, Fallbacks<F, List, Edited<List, E>>, Edited<List, E>>
  : Fail<List>;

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
    ? Built & FallbackOverload<Judge, Each, List[number]["args"] | Refused, Flat<Last>, Before>
    : Built;
