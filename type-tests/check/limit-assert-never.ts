import type { Assert, Passes } from "match-args";

// `Assert<never>` passes, and `Assert<Passes<never>>` does not.

export type Unnoticed = Assert<never>;
// @ts-expect-error Type 'false' does not satisfy the constraint 'true'
export type Noticed = Assert<Passes<never>>;
