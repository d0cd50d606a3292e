import { type Compatible, conform, type Implements } from "match-args";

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

// A member of the type `any` is data, and is left to the compiler.
type AnyMember = Implements<{ run(id: 1, more: 2): 1; data: any }, { run: any; data: () => 1 }>;
//=> true
