import { forward, type MatchArgs, type Mirror } from "match-args";

// `any` stands for a function that takes anything, and `never` for no function at all.
type OfAny = MatchArgs<any, 1>;
//=> (...args: any[]) => 1
type OfNever = MatchArgs<never, 1>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type KeptAny = Mirror<any, { properties: "keep" }>;
//=> (...args: any[]) => any
type KeptNever = Mirror<never, { properties: "keep" }>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">

// `forward` of `any` takes anything, and of `never` nothing.
const ofAny = forward(null as any);
//=> (...args: any[]) => any
declare const nothing: never;
function unreachable() {
  const ofNever = forward(nothing);
  //=> (...args: never) => never
}
