// A private name is frozen once a file in type-tests/releases mentions it. Most are `MatchArgs_` and the name of their
// type, and need no entry here.

/** The types that were released without the prefix. */
const UNPREFIXED = `
  AlsoFor ArgList Assemble BestGuess CallbackFor Concat Conformer Convert Curried Fit FittingBoth Forwarded Joined
  Known Levels MapList MatchOverloads Mirrorer OpenOverload Output Outputs Phase RankedSeveral RemoteMember
  RemoteOverloads Reply Replying ReshapedList ResultOf ResultOfCall SignatureList SourceProblem Spreadable Strict
  StrictMembers TakesUnion Unless UnlessNotSpread Widened WithOpenCallbacks WithUnfitInFront WrappedInGenericCode`;

/** A type and a name that it is exported under. Of several for one type, the compiler writes the last. */
export const EXPORTED_AS: [type: string, exported: string][] = [
  ...UNPREFIXED.trim()
    .split(/\s+/)
    .map((name): [string, string] => [name, name]),
  ["FallbackOverload", "SecondChance"],
  ["OrElse", "MatchArgs_Or"],
  ["ByFallback", "MatchArgs_ByChance"],
  ["AnyResult", "MatchArgs_TheResult"],
  ["AnyResult", "MatchArgs_AnyResult"],
  ["AwaitedResult", "MatchArgs_TheAwaitedResult"],
  ["AwaitedResult", "MatchArgs_AwaitedResult"],
];

/** The frozen types that nothing in `src` uses, which the bundler would drop, each with its module. */
export const UNUSED: Record<string, string> = { ShapeOfBody: "./match/internal/written-shape.js" };
