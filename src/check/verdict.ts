import type { Mismatch, Mismatches } from "./mismatch.js";

/**
 * A check is written `Faults<…> extends (infer Found extends Failed) | [Inputs] ? Or<Found, true> : Failed`.
 *
 * While a type parameter keeps it from being resolved, the compiler looks into it for its constraint, and compares two
 * uses of it part by part, both without end. The `infer` stops the one, and the inputs after `extends` the other. Each
 * check spells this out, since a declaration file could not name a shared alias and would unfold the whole check.
 */
export type Failed = Mismatch<string, unknown> | Mismatches<unknown, unknown>;
