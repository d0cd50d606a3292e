import type { IsOne } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { Signature } from "../../core/signature.js";
import type { Ordinal } from "../../parts/names.js";
import type { Split } from "../../parts/split-parameters.js";
import type { ConflictPolicy, Merged, MergeKeys } from "./key-conflicts.js";
import type { BagOf, LastParameter, Parts, PartsOf, SettingAt } from "./options-parameter.js";

/** A function with one signature, taken apart. */
export type Source = Parts & { this: unknown; returns: unknown };

/**
 * Each function as a `Source`, or a message about the first that cannot be one.
 * `Before` has an element for each function that comes before these in the user's list.
 */
export type ReadSources<
  Fns,
  Options,
  Before extends unknown[] = [],
  Found extends Source[] = [],
> = Fns extends readonly [infer Fn, ...infer Rest]
  ? ReadSource<Read<Fn>, SettingAt<Options, `${Before["length"]}`>, `Source ${Ordinal<Before>}`> extends infer Next
    ? Next extends Source
      ? ReadSources<Rest, Options, [...Before, unknown], [...Found, Next]>
      : Next
    : never
  : Fns extends readonly []
    ? Found
    : "The sources must be a tuple of fixed length, such as [typeof first, typeof second].";

type ReadSource<List, Setting, Name extends string> = [List] extends [string]
  ? List
  : [IsOne<List>, List] extends [true, readonly [infer Only extends Signature]]
    ? IsOne<Only["args"]> extends true
      ? PartsOf<Split<Only["args"]>, Setting> & { this: Only["this"]; returns: Only["returns"] }
      : `${Name} has a rest parameter that is a union or never. Give it one parameter list.`
    : `${Name} is overloaded or a union. Pick one signature, for example with Overload.`;

/** The `this` that suits every source. */
export type SharedThis<Sources, Found = unknown> = Sources extends [infer Head extends Source, ...infer Rest]
  ? SharedThis<Rest, void extends Head["this"] ? Found : Found & Head["this"]>
  : Found;

/** The option keys of all the sources. */
export type OptionKeys<Sources, Policy, Sofar extends Merged = { keys: {}; faults: never }> = Sources extends [
  infer Head extends Source,
  ...infer Rest,
]
  ? OptionKeys<Rest, Policy, MergeKeys<Sofar, BagOf<Head["options"]>, Policy>>
  : Sofar;

/** `lastParameter` is one setting for all the sources, or a tuple with one for each. */
export type SourcesOptions = { lastParameter?: LastParameter | readonly LastParameter[]; onConflict?: ConflictPolicy };

export type PolicyOf<Options> = Options extends { onConflict: infer Policy extends ConflictPolicy } ? Policy : "error";
