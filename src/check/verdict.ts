import type { Or } from "./fault.js";
import type { Mismatch, Mismatches } from "./mismatch.js";

/**
 * What a check gives: the faults it found, or `true` for none.
 *
 * While a type parameter keeps a check from being resolved, the compiler looks into it for its constraint, and compares
 * two uses of it part by part, both without end. The `infer` stops the one, and `Inputs` after `extends` the other.
 */
export type Verdict<Faults, Inputs, Kind = Failed> = [Faults, never] extends [infer Found extends Kind, [Inputs]]
  ? Or<Found, true>
  : Kind;

export type Failed = Mismatch<string, unknown> | Mismatches<unknown, unknown>;
