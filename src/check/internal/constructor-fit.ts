import type { CallsAreAssignable } from "../../core/assignable.js";
import type { ReadConstructors } from "../../core/read-constructors.js";
import type { Build } from "../../rebuild/build.js";
import type { EditEach, SetResult } from "../../rebuild/edit.js";
import type { OpenCallbacks } from "../../rebuild/erasure.js";
import type { Incompatibilities } from "./function-fit.js";
import type { Terms } from "./terms.js";

/** The construct signatures of a class, as a function. */
export type Constructors<Class> = Build<ReadConstructors<Class>>;

// A generic class is read with its constraints, so its instances and callbacks are left to the compiler, if that agrees.
export type ConstructorFault<Wanted, Offered, How extends Terms> =
  CallsAreAssignable<Offered, Wanted> extends true
    ? Incompatibilities<
        Build<EditEach<ReadConstructors<Wanted>, SetResult<void>>>,
        Build<EditEach<ReadConstructors<Offered>, OpeningCallbacks>>,
        How
      >
    : Incompatibilities<Constructors<Wanted>, Constructors<Offered>, How>;

interface OpeningCallbacks extends SetResult<unknown> {
  newArgs: OpenCallbacks<this["args"]>;
}
