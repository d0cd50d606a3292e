import type { AppendArgs } from "match-args";

// A limit: a mismatch under three nested functions goes unseen.

type Step<Next> = AppendArgs<() => Next, [id: 1]>;

type A1 = { next: Step<A2> };
type A2 = { next: Step<A3> };
type A3 = { next: Step<A4> };
type A4 = { next: Step<number> };

type B1 = { next: Step<B2> };
type B2 = { next: Step<B3> };
type B3 = { next: Step<B4> };
type B4 = { next: Step<string> };

export const unseen = (numbers: A1): B1 => numbers;
