import type { FromObject, Merge, OmitOptions, WithOptions } from "match-args";

// A source that cannot be read gives its reason, whichever type meets it.
type AddedToNever = WithOptions<never, { ms: 1 }>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type OmittedFromNever = OmitOptions<never, "ms">;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type MergedWithNever = Merge<[(id: 1) => void, never]>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type FromAny = FromObject<any>;
//=> MatchArgsError<"FromObject cannot list the properties of any or never. Pass an interface or a class.">
type UnionRest = Merge<[(...args: [1] | [2, 2]) => void, (id: 1) => void]>;
//=> MatchArgsError<"Source 1 has a rest parameter that is a union or never. Give it one parameter list.">
type TwoRests = Merge<[(...ids: 1[]) => void, (...names: 2[]) => void], { positional: "align" }>;
//=> Mismatch<"two rest parameters cannot be joined. Give them one type, or remove one", [expected: 1[], actual: 2[]]>
type AfterRest = Merge<[(...args: [...1[], 2]) => void, (id: 1) => void], { positional: "align" }>;
//=> MatchArgsError<"A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'.">
