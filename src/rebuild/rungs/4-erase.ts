import type { Fallback, FallbackOverload } from "../core/fallback-overload.js";
import type { ReadsWhole } from "../core/generics.js";
import type { Extends, IsAnyOrNever } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { ArgList, Signature, SignatureList } from "../core/signature.js";
import type { Flat } from "../parts/objects.js";
import type { Build, BuildList, Fail } from "./build.js";
import type { Edit, EditEach, Edited } from "./edit.js";
import type { WithOpenCallbacks } from "./erasure.js";
import type { Fallbacks } from "./fallbacks.js";
import type { MayHandBack } from "./hand-back.js";
import type { Ranked } from "./overload-order.js";
import type { CallsOf } from "./without-properties.js";

/**
 * The signatures of `F` as an edit should see them, or a message: in the order in which a call tries them, and with
 * the callbacks of generic overloads open to narrower parameters.
 */
export type OverloadsToEdit<F> =
  IsAnyOrNever<F> extends true ? Read<F> : F extends unknown ? Prepared<F, Read<F>> : never;

type Prepared<F, List> = List extends SignatureList
  ? ReadsWhole<F> extends true
    ? Ranked<F, List>
    : WithOpenCallbacks<F, Ranked<F, List>>
  : List;

/** `F` with the edit made to each overload, or its own calls where those are still true. A union is taken member by member. */
export type Rebuild<F, E extends Edit> =
  IsAnyOrNever<F> extends true
    ? Build<EditEach<Read<F>, E>>
    : F extends unknown
      ? RebuildList<F, OverloadsToEdit<F>, E>
      : never;

export type RebuildList<F, List, E extends Edit> = List extends SignatureList
  ? MayHandBack<F, List, Edited<List, E>, E> extends true
    ? CallsOf<F>
    : BuildEdited<F, List, E>
  : Fail<List>;

/** As `Rebuild`, for an edit that adds or drops overloads, and so makes the list `New` itself. `E` is what it does to results. */
export type RebuildAs<F, New, E extends Edit = Edit> = [New] extends [string]
  ? Build<New>
  : MayHandBack<F, OverloadsToEdit<F>, New, E> extends true
    ? CallsOf<F>
    : Build<New>;

/**
 * The function with the signatures of `F`, given as `List`, edited. It is never `F`. Where the parameters stay, `F` itself
 * judges a call that erasing refuses.
 */
export type BuildEdited<F, List, E extends Edit> = List extends SignatureList
  ? true extends ReadsWhole<F> | Extends<"newArgs", keyof E>
    ? BuildList<Edited<List, E>>
    : WithFallback<BuildList<Edited<List, E>>, F, Fallbacks<F, List, Edited<List, E>>, Edited<List, E>>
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
