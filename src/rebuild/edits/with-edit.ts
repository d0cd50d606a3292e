import type { IsAnyOrNever } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { Build } from "../build.js";
import type { OverloadsToEdit } from "../erasing/overloads-to-edit.js";
import type { Change, Ladder } from "../ladder.js";
import type { MayHandBack } from "../rungs/1-hand-back.js";
import type { ErasedEdit, ErasedOverloads } from "../rungs/4-erase.js";
import type { Edit, EditEach } from "./edit.js";

/** `F` with the edit made to each overload. A union is taken member by member. */
export type WithEdit<F, E extends Edit> =
  IsAnyOrNever<F> extends true ? Build<EditEach<Read<F>, E>> : F extends unknown ? Ladder<F, Editing<E>> : never;

export interface Editing<E extends Edit> extends Change {
  keeps: MayHandBack<this["source"], OverloadsToEdit<this["source"]>, EditEach<OverloadsToEdit<this["source"]>, E>, E>;
  plain: EditEach<OverloadsToEdit<this["source"]>, E>;
  erased: ErasedEdit<this["source"], OverloadsToEdit<this["source"]>, E>;
}

/** `F` with the overloads in `New`, for an edit that adds or drops some. A message in their place gives the error. */
export type WithOverloads<F, New> = [New] extends [string] ? Build<New> : Ladder<F, Replacing<New>>;

/** `E` is what the edit does to results. */
export interface Replacing<New, E extends Edit = Edit> extends Change {
  keeps: MayHandBack<this["source"], OverloadsToEdit<this["source"]>, New, E>;
  plain: New;
  erased: ErasedOverloads<this["source"], New>;
}
