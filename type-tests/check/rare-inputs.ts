import type { Compatible, Driver, Implements, Same } from "match-args";

// A contract that is a class holds the candidate's constructor.
type Constructor = Implements<new (path: string, mode: 1) => {}, new (path: string) => {}>;
//=> Mismatch<"the constructor, parameter 2 is missing", [expected: 1]>
type NoConstructor = Implements<{ new (path: string): {}; id: 1 }, { id: 1 }>;
//=> Mismatch<"the constructor is missing", [expected: { new (path: string): {}; id: 1; }]>

// A driver for a class must be constructed, and one for a plain object is only its members.
// @ts-expect-error provides no match for the signature 'new
const notAClass: Driver<{ new (path: string): {}; id: 1 }> = { id: 1 };
type Call = { call(key: string | number): void }["call"];
// A contract that is a method's type is compared one way too.
// @ts-expect-error Type 'number' is not assignable to type 'string'
const narrowed: Driver<Call> = (key: string) => {};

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

// A method that returns its own object must do so as the contract does: at once, or in a promise.
interface Chain {
  next(): Chain;
}
interface Late {
  next(): Promise<Late>;
}
type Promised = Implements<Chain, Late>;
//=> Mismatch<"next, the result does not fit", [expected: Chain, actual: Promise<Late>]>

// `Same` names a `this` on one side only, also where it ignores the types.
type OneThis = Same<(this: Date) => 1, () => 1, { ignoreTypes: true }>;
//=> Mismatch<"this differs", [expected: Date, actual: unknown]>
type OtherThis = Same<(this: Date) => 1, (this: RegExp) => 1, { ignoreTypes: true }>;
//=> true

// A rest that is a union of tuples is compared as a whole.
type UnionRest = Same<(...args: [1] | [2, 2]) => 1, (...args: [1] | [2, 3]) => 1>;
//=> Mismatch<"the parameter list differs", [expected: [1] | [2, 2], actual: [1] | [2, 3]]>

// A deep check pairs a function with the callable member of a union.
type Hook = (code: string, id: string) => string;
type InUnion = Implements<
  { hooks: { load: Hook | { handler: Hook } } },
  { hooks: { load: (code: string) => string } },
  { deep: true }
>;
//=> Mismatch<"hooks, load, parameter 2 is missing", [expected: string]>

// An earlier overload that may take the call, because it is generic, does not hide a later one that fits.
type Behind = Compatible<
  (key: string) => 1,
  { <T extends string>(key: T, ...more: T extends "a" ? [] : [1]): 2; (key: string): 1 }
>;
//=> true
