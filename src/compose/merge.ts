import type { Differs } from "../check/mismatch.js";
import type { Identical } from "../core/identical.js";
import type { PendingArgs, Phase, Seal } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { Ordinal } from "../parts/names.js";
import type { Parameter } from "../parts/split-parameters.js";
import type { Flatten } from "../parts/tuple.js";
import type { Build, Fail } from "../rebuild/build.js";
import type { Aligned, Stricter } from "../rebuild/edits/align.js";
import type { Apply, Mapper } from "../rebuild/edits/mapper.js";
import type { WithOverloads } from "../rebuild/edits/with-edit.js";
import type { Returns } from "../signature/returns.js";
import type { ByPolicy, Merged } from "./internal/key-conflicts.js";
import type { OptionsParameter } from "./internal/options-parameter.js";
import type { OptionKeys, PolicyOf, ReadSources, SharedThis, Source, SourcesOptions } from "./internal/read-sources.js";

/**
 * One signature from several: required positionals, optional ones, one rest, then the options merged by key.
 * The result is the last one that is not `void`.
 *
 * `positional: "align"` intersects the positionals by index. `onConflict` settles a key with two types, or required on
 * one side only: `"error"`, `"prefer-first"`, `"prefer-last"`, `"prefer-optional"`, or a `Mapper`. Overloaded sources,
 * and an order that no tuple can hold, are errors.
 *
 * @example
 * ```ts
 * type Both = Merge<[(x: number, options: { limit: number }) => void, (y: string, options: { log: boolean }) => Date]>;
 * //=> (x: number, y: string, options: { limit: number; log: boolean; }) => Date
 * ```
 */
export type Merge<
  Sources extends readonly AnyFunction[],
  Options extends KnownOptions<Options, SourcesOptions & { positional?: "concat" | "align" }> = {},
> = {
  open: (...args: PendingArgs<Sources | Sources[number]>) => Returns<Sources[number]>;
  known: MergeAll<Sources, Options>;
}[Phase<Sources, MergeAll<Sources, Options>>];

type MergeAll<Fns extends readonly unknown[], Options> =
  ReadSources<Fns, Options> extends infer Sources | Seal<[Fns, Options]>
    ? Sources extends []
      ? Fail<"Merge needs at least one source. Pass a tuple such as [typeof first, typeof second].">
      : Sources extends Source[]
        ? MergedFunction<Fns[0], Sources, Positionals<Sources, Options, []>, OptionKeys<Sources, PolicyOf<Options>>>
        : Fail<Sources>
    : never;

type Positionals<Sources, Options, Sofar> = [Sources, Sofar] extends [
  [infer Head extends Source, ...infer Rest],
  infer List extends Parameter[],
]
  ? Positionals<
      Rest,
      Options,
      Options extends { positional: "align" }
        ? Aligned<List, Head["positional"], SettlingBy<PolicyOf<Options>>>
        : Concatenated<List, Head["positional"]>
    >
  : Sofar;

interface SettlingBy<Policy> extends Mapper {
  output: this["input"] extends [
    infer One extends Parameter,
    infer Other extends Parameter,
    infer Before extends unknown[],
  ]
    ? Settled<One, Other, Policy, Before>
    : never;
}

/** The parameter for a position at which no value suits both sources, or the conflict. */
type Settled<One extends Parameter, Other extends Parameter, Policy, Before extends unknown[]> = {
  "prefer-first": Stricter<One, Other, One["type"]>;
  "prefer-last": Stricter<One, Other, Other["type"]>;
  resolver: Stricter<
    One,
    Other,
    Apply<Extract<Policy, Mapper>, [earlier: One["type"], later: Other["type"]], Before["length"]>
  >;
  error: [One["kind"], Other["kind"]] extends ["rest", "rest"]
    ? TwoRests<One["type"], Other["type"]>
    : Differs<
        `parameter ${Ordinal<Before>} has two types that no value fits. Make them agree, or set onConflict`,
        One["type"],
        Other["type"]
      >;
}[ByPolicy<Policy, Identical<One["kind"], "optional">, Identical<Other["kind"], "optional">>];

type MergedFunction<
  First,
  Sources,
  List,
  Options extends Merged,
  // The sources' own options parameters. The first of them gives the label.
  Old = Flatten<{ [K in keyof Sources]: Sources[K]["options" & keyof Sources[K]] }>,
> = List extends Parameter[]
  ? [Options["faults"]] extends [never]
    ? OneSignature<First, Sources, ArgListsOf<[...List, ...OptionsParameter<Options["keys"], Old>]>>
    : Options["faults"]
  : List extends string
    ? Fail<List>
    : List;

type OneSignature<First, Sources, Lists> = Lists extends [infer Args]
  ? Sources extends [unknown]
    ? WithOverloads<First, [{ this: SharedThis<Sources>; args: Args; returns: LastResult<Sources> }]>
    : Build<[{ this: SharedThis<Sources>; args: Args; returns: LastResult<Sources> }]>
  : Fail<"No parameter list can hold this order: a required parameter follows an optional one, or optional options follow a rest. Edit a source first.">;

type LastResult<Sources> = Sources extends [...infer Init, infer Last extends Source]
  ? Identical<Last["returns"], void> extends true
    ? LastResult<Init>
    : Last["returns"]
  : void;

/**
 * All the required parameters, then the optional ones, then the rest and what follows it; or a mismatch.
 * Each list is in that order already, so `(a, b?)` and `(c, ...d)` merge into `(a, c, b?, ...d)`.
 */
type Concatenated<Earlier extends unknown[], Later extends unknown[], Found extends Parameter[] = []> = [
  Earlier,
  Later,
] extends [[infer One extends Parameter, ...infer Ones], [infer Other extends Parameter, ...infer Others]]
  ? One["kind"] | Other["kind"] extends "rest"
    ? Identical<One["type"], Other["type"]> extends true
      ? [...Found, ...Earlier, ...Others]
      : TwoRests<One["type"], Other["type"]>
    : [One["kind"], Other["kind"]] extends ["required", unknown] | ["optional", "optional" | "rest"]
      ? Concatenated<Ones, Later, [...Found, One]>
      : Concatenated<Earlier, Others, [...Found, Other]>
  : [...Found, ...Earlier, ...Later];

type TwoRests<One, Other> = Differs<
  "two rest parameters cannot be joined. Give them one type, or remove one",
  One[],
  Other[]
>;
