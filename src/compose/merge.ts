import type { Identical } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Join } from "../parts/join-parameters.js";
import type { Parameter } from "../parts/split-parameters.js";
import type { Fail } from "../signature/error.js";
import type { Build } from "../signature/internal/build.js";
import type { Rebuild } from "../signature/internal/edited-function.js";
import type { Returns } from "../signature/returns.js";
import type { Aligned } from "./internal/align.js";
import type { Concatenated } from "./internal/concatenate.js";
import type { Merged } from "./internal/key-conflicts.js";
import type { OptionsParameter } from "./internal/options-parameter.js";
import type { OptionKeys, PolicyOf, ReadSources, SharedThis, Source, SourcesOptions } from "./internal/read-sources.js";

type MergeOptions = SourcesOptions & { positional?: "concat" | "align" };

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
 * import type { Merge } from "match-args";
 *
 * type Both = Merge<[(x: number, options: { limit: number }) => void, (y: string, options: { log: boolean }) => Date]>;
 * //=> (x: number, y: string, options: { limit: number; log: boolean; }) => Date
 * ```
 */
export type Merge<Sources extends readonly AnyFunction[], Options extends MergeOptions = {}> = {
  open: (...args: PendingArgs<Sources | Sources[number]>) => Returns<Sources[number]>;
  known: MergeAll<Sources, Options>;
}[Phase<Sources, MergeAll<Sources, Options>>];

type MergeAll<Fns extends readonly unknown[], Options> =
  ReadSources<Fns, Options> extends infer Sources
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
        ? Aligned<List, Head["positional"], PolicyOf<Options>>
        : Concatenated<List, Head["positional"]>
    >
  : Sofar;

type MergedFunction<First, Sources, List, Options extends Merged> = List extends Parameter[]
  ? [Options["faults"]] extends [never]
    ? OneSignature<First, Sources, Join<[...List, ...OptionsParameter<Options["keys"], FirstOptions<Sources>>]>>
    : Options["faults"]
  : List extends string
    ? Fail<List>
    : List;

type OneSignature<First, Sources, Lists> = Lists extends [infer Args]
  ? Sources extends [unknown]
    ? Rebuild<First, [{ this: SharedThis<Sources>; args: Args; returns: LastResult<Sources> }]>
    : Build<[{ this: SharedThis<Sources>; args: Args; returns: LastResult<Sources> }]>
  : Fail<"No parameter list can hold this order: a required parameter follows an optional one, or optional options follow a rest. Edit a source first.">;

type FirstOptions<Sources> = Sources extends [infer Head extends Source, ...infer Rest]
  ? Head["options"] extends []
    ? FirstOptions<Rest>
    : Head["options"]
  : [];

type LastResult<Sources> = Sources extends [...infer Init, infer Last extends Source]
  ? Identical<Last["returns"], void> extends true
    ? LastResult<Init>
    : Last["returns"]
  : void;
