import type { ReadsWhole } from "../../core/generics.js";
import type { IsAnyOrNever } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { SignatureList } from "../../core/signature.js";
import type { Ranked } from "../overload-order.js";
import type { WithOpenCallbacks } from "./open-parameters.js";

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
