import type { Compatible } from "match-args";

// A call ends in the first overload that surely takes it, even where a later one would serve it.
type Shadowed = Compatible<(day: Date) => 1, { (day: object): 2; (day: Date): 1 }>;
//=> Mismatch<"the result does not fit", [expected: 1, actual: 2]>
// A generic overload may refuse a call that its erased parameters take, so a later one may still serve.
type AfterGeneric = Compatible<
  (day: Date, key: string) => 1,
  { <T>(one: T, other: T): 2; (day: Date, key: string): 1 }
>;
//=> true

// An earlier overload that may take the call, because it is generic, does not hide a later one that fits.
type Behind = Compatible<
  (key: string) => 1,
  { <T extends string>(key: T, ...more: T extends "a" ? [] : [1]): 2; (key: string): 1 }
>;
//=> true

// An overload that does not serve the call is passed over, if it does not take the arguments either.
type Later = Compatible<(key: string) => 1, { (key: number): 2; (key: unknown): 1 }>;
//=> true
