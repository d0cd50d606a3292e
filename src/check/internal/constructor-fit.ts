import type { CallsAreAssignable } from "../../core/assignable.js";
import type { ReadConstructors } from "../../core/read-constructors.js";
import type { Build } from "../../rebuild/build.js";
import type { EditEach, SetResult } from "../../rebuild/edits/edit.js";
import type { OpenCallbacks } from "../../rebuild/erasing/open-parameters.js";
import type { Incompatibilities } from "./function-fit.js";
import type { Terms } from "./terms.js";

/** The construct signatures of a class, as a function. */
export type Constructors<Class> = Build<ReadConstructors<Class>>;

/**
 * Why the constructor of `Offered` does not serve that of `Wanted`. Reading a generic class erases its type parameters,
 * which can make its instances and callbacks seem not to fit. So if the compiler accepts the class, those two are not
 * compared again.
 */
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
