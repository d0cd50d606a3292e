import type { Returns } from "match-args";

declare function open(fd: number): "fd";
declare function open(path: string, flags?: "r"): "path";
declare function open(done: boolean, nothing: void): "void";
declare function open(...args: [first: bigint, ...rest: string[], last: null]): "middle";
type Open = typeof open;

type All = Returns<Open>;
//=> "fd" | "path" | "void" | "middle"
type Picks = [Returns<Open, [1]>, Returns<Open, ["a"]>, Returns<Open, ["a", "r"]>, Returns<Open, ["a", undefined]>];
//=> ["fd", "path", "path", "path"]
type Odd = [Returns<Open, [true]>, Returns<Open, [1n, "a", "b", null]>, Returns<Open, readonly [1]>];
//=> ["void", "middle", "fd"]
type EitherCall = Returns<Open, [1] | ["a"]>;
//=> "fd" | "path"
type NoArguments = Returns<{ (a: 1): 1; (): 0 }, []>;
//=> 0
type Refused = Returns<Open, [1, "r"]>;
//=> MatchArgsError<"No overload takes these arguments. Pass a tuple that one of Args<F> accepts.">

// The first match wins, except that the compiler tries literal parameters first.
declare function pick(kind: string): "any";
declare function pick(kind: "a" | "b"): "union";
declare function pick(kind: "c"): "literal";
const called = [pick("a"), pick("c")] as const;
//=> readonly ["any", "literal"]
type Computed = [Returns<typeof pick, ["a"]>, Returns<typeof pick, ["c"]>];
//=> ["any", "literal"]
