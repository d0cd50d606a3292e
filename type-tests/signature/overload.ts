import type { Overload } from "match-args";

interface Emit {
  (event: "open", id: number): 1;
  (event: "close"): 2;
  (event: "open", name: string, retry?: boolean): 3;
}
type Opens = Overload<Emit, ["open"]>;
//=> { (event: "open", id: number): 1; (event: "open", name: string, retry?: boolean | undefined): 3; }
type ByName = Overload<Emit, ["open", "a", true]>;
//=> (event: "open", name: string, retry?: boolean | undefined) => 3
type CatchAll = Overload<{ (event: "a"): 1; (event: "b"): 2; (...events: string[]): 3 }, ["b"]>;
//=> { (event: "b"): 2; (...args: string[]): 3; }
type AllKept = Overload<<T>(value: T) => T, [string]>;
//=> <T>(value: T) => T
type TooMany = Overload<Emit, ["close", 1]>;
//=> MatchArgsError<"No overload takes these leading arguments. Pass the start of one of Args<F>.">
