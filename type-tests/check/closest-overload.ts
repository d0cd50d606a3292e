import type { Compatible } from "match-args";

// When no overload of the candidate serves a call, the message is about the one that was most likely meant to.
// In each pair below that is the second, and only the named rule tells it from the first.

// It has the right number of parameters.
type ByLength = Compatible<(key: string) => 1, { (key: "a" | "b", more: 1): 1; (key: "c" | "d"): 1 }>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: "c" | "d"]>

// It takes a whole parameter, where the first takes a part.
type ByWhole = Compatible<
  (key: string, limit: number) => 1,
  { (key: "a" | "b", limit: 1): 1; (key: string, limit: 2): 1 }
>;
//=> Mismatch<"parameter 2 is too narrow", [expected: number, actual: 2]>

// It takes a part of a parameter, where the first takes none of it.
type ByPart = Compatible<(key: string) => 1, { (key: Date): 1; (key: "a" | "b"): 1 }>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: "a" | "b"]>

// The first is a special case for one literal, which is no slip.
type NotTheSpecialCase = Compatible<(key: string) => 1, { (key: "a"): 1; (key: "b" | "c"): 1 }>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: "b" | "c"]>

// The first has no parameter at all, and earns nothing for that.
type NotTheEmpty = Compatible<(key: never, id: 1) => 1, { (): 1; (key: never, id: 2, more: 1): 1 }>;
//=> Mismatch<"parameter 2 is too narrow", [expected: 1, actual: 2]>

// A rest is scored once.
type WithRest = Compatible<
  (key: 1, ...more: string[]) => 1,
  { (key: 2, ...more: string[]): 1; (key: 1, ...more: string[]): 2 }
>;
//=> Mismatch<"the result does not fit", [expected: 1, actual: 2]>

// The closest overload is the one whose parameters fit, and then the one whose result does.
type ByParameter = Compatible<
  (key: string, limit: number) => 1,
  { (key: string | null, limit: 1): 1; (key: "a" | "b", limit: 1): 1 }
>;
//=> Mismatch<"parameter 2 is too narrow", [expected: number, actual: 1]>
type ByResult = Compatible<(key: string) => 1, { (key: "a" | "b"): 1; (key: "c" | "d"): 2 }>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: "a" | "b"]>
type ByResultLast = Compatible<(key: string) => 1, { (key: "c" | "d"): 2; (key: "a" | "b"): 1 }>;
//=> Mismatch<"parameter 1 is too narrow", [expected: string, actual: "a" | "b"]>

// An overload without room for the arguments is still the closest, unless unused ones are allowed.
type Shorter = Compatible<(key: string, id: 1) => 1, { (key: string): 1; (key: Date, id: 2): 1 }>;
//=> Mismatch<"parameter 2 is missing", [expected: 1]>
