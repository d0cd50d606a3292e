import type { Read } from "#core/read.js";
import type { Build } from "#rebuild/build.js";
import type { Branched, Branching } from "#rebuild/edits/branch.js";

interface AlsoBare extends Branching {
  lists: [this["args"], []];
  newResult: this["returns"][];
}
interface OnlyText extends Branching {
  lists: [this["returns"]] extends [string] ? [this["args"]] : [this["returns"]] extends [null] ? "No nulls." : [];
}
type Made<F, E extends Branching> = Build<Branched<Read<F>, E, "None is left.">>;

type Doubled = Made<(id: 1) => 2, AlsoBare>;
//=> { (id: 1): 2[]; (): 2[]; }
type OfUnion = Made<(...args: [1] | [2, 3]) => 2, AlsoBare>;
//=> (...args: [] | [1] | [2, 3]) => 2[]

type Filtered = Made<{ (id: 1): 1; (id: 2): "two"; (...args: [1] | [2]): 3 }, OnlyText>;
//=> (id: 2) => "two"
type Emptied = Made<() => 1, OnlyText>;
//=> MatchArgsError<"None is left.">
type Stopped = Made<{ (): "one"; (id: 2): null }, OnlyText>;
//=> MatchArgsError<"No nulls.">
type Unread = Made<Date, OnlyText>;
//=> MatchArgsError<"The source has no call signature. Pass a function type.">
type OfEachMember = Made<(() => 1) | ((id: 2) => "two"), OnlyText>;
//=> MatchArgsError<"None is left."> | ((id: 2) => "two")
