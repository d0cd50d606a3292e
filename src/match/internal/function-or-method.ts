import type { MatchArgsError } from "../../core/error.js";
import type { Obstacle } from "../../core/read.js";
import type { NeedsReceiver } from "../../parts/declared-this.js";

/** F is a function, M a method. */
export type Kind = "F" | "M";

export type WrapperIsMethod =
  "The wrapper declares `this`, so it is a method. Use the FM or MM form, or remove its `this`.";

/** Why `Source` cannot be the source of this kind of match; `never` if it can. */
export type SourceProblem<Source, SourceKind extends Kind> =
  | Obstacle<Source>
  | ([SourceKind, true] extends ["F", NeedsReceiver<Source>]
      ? "The source declares `this`, so it is a method. Use the MF or MM form."
      : never);

/** `Value`, or the error when there is a problem. */
export type Unless<Problem extends string, Value> = [Problem] extends [never] ? Value : MatchArgsError<Problem>;
