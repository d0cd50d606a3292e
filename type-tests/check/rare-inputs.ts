import { type Compatible, conform, type Driver, type Implements, type Same } from "match-args";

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

// A source that is no function, or that takes no call, is named as such.
type OfNever = Compatible<never, () => 1>;
//=> Mismatch<"The source is never, not a function. Check the type that produced it.", [expected: never, actual: () => 1]>
type NoCall = Compatible<(id: 1) => 1, (...args: never) => 1>;
//=> Mismatch<"the parameters take no call", [expected: [id: 1], actual: never]>
type NeitherCalled = Compatible<(...args: never) => number, (...args: never) => 1>;
//=> true
type OfAny = Implements<any, { id: 1 }>;
//=> MatchArgsError<"Implements has no members to compare in any or never. Check the type that produced it.">
declare function add(x: number, y?: number): number;
// @ts-expect-error Mismatch<"it has no call signature"
conform(add, Object as Function);

// An overload that does not serve the call is passed over, if it does not take the arguments either.
type Later = Compatible<(key: string) => 1, { (key: number): 2; (key: unknown): 1 }>;
//=> true
// An overload without room for the arguments is still the closest, unless unused ones are allowed.
type Shorter = Compatible<(key: string, id: 1) => 1, { (key: string): 1; (key: Date, id: 2): 1 }>;
//=> Mismatch<"parameter 2 is missing", [expected: 1]>

// A member of the type `any` is data, and is left to the compiler.
type AnyMember = Implements<{ run(id: 1, more: 2): 1; data: any }, { run: any; data: () => 1 }>;
//=> true

// A contract's own call signature is held to the rules too.
type Called = Implements<{ (id: 1, more: 2): 1; id: 1 }, { (id: 1): 1; id: 1 }>;
//=> Mismatch<"the call, parameter 2 is missing", [expected: 2]>

// Only a method that returns the contract itself may return the candidate.
interface Dated {
  at(): Date;
}
interface Itself {
  at(): Itself;
}
type NotAChain = Implements<Dated, Itself>;
//=> Mismatch<"at, the result does not fit", [expected: Date, actual: Itself]>

// What only the compiler refuses is named once, and what it accepts is not named.
interface Unindexed {
  new (): {};
  id: 1;
}
type NoNumberIndex = Implements<{ [index: number]: 1 }, Date>;
//=> Mismatch<"[number] is missing. Declare the index signature", [expected: 1]>
type NoStringIndex = Implements<{ new (): {}; [key: string]: 1 }, Unindexed>;
//=> Mismatch<"[string] is missing. Declare the index signature", [expected: 1]>
declare class Guarded {
  private secret: 1;
  [index: number]: 1;
}
type NoPrivate = Implements<Guarded, { [index: number]: 1 }>;
//=> Mismatch<"a private or protected member is missing. Extend the contract's class", [expected: Guarded, actual: { [index: number]: 1; }]>

// A well-known symbol is listed by its name.
type BySymbol = Implements<{ [Symbol.iterator](id: 1): 1; id: 1 }, { [Symbol.iterator](): 1 }>["members"];
//=> "id" | "[Symbol.iterator]"
