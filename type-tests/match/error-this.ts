import { matchArgsFF, matchArgsMF } from "match-args";

// A source that declares `this` needs a form with an M.

declare function age(this: Date, unit: string): number;

// @ts-expect-error MatchArgsError<"The source declares `this`, so it is a method. Use the MF or MM form.">
matchArgsFF(age, () => 0);
matchArgsMF(age, () => 0);
