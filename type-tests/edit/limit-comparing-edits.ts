import type { Asyncify, Compatible } from "match-args";

// A limit: two edited functions are compared by position.

type One = { (a: 1): 1; (b: 2): 2 };
type Other = { (b: 2): 2; (a: 1): 1 };
declare const other: Asyncify<Other>;

// @ts-expect-error is not assignable to type
export const refused: Asyncify<One> = other;
export const written: { (a: 1): Promise<1>; (b: 2): Promise<2> } = other;
type Fits = Compatible<Asyncify<One>, Asyncify<Other>>;
//=> true
