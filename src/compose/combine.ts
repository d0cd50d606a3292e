import type { PendingArgs, Phase } from "../core/phase.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Receiver } from "../parts/declared-this.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { KeysOfAny, NoneRequired } from "../parts/objects.js";
import type { Flatten } from "../parts/tuple.js";
import type { Fail } from "../rebuild/build.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";
import type { Merged, MergeKeys } from "./internal/key-conflicts.js";
import type { AddKeys, Finish } from "./internal/option-key-edits.js";
import type { BagOf, OptionKeysIn, SettingAt, SettingFor } from "./internal/options-parameter.js";
import type { OptionKeys, PolicyOf, ReadSources, SharedThis, Source, SourcesOptions } from "./internal/read-sources.js";

type Callees = readonly [primary: AnyFunction, ...helpers: AnyFunction[]];

/**
 * The first function's signatures, with the option keys of the other functions added.
 *
 * Use it for a function that does the primary's work and calls the helpers on the side. A helper takes an options
 * object or nothing, has one signature, and may share the primary's `this`. An optional options object stays optional.
 * `onConflict` settles a key with two types, as in `Merge`.
 *
 * @example
 * ```ts
 * type Load = Combine<[(path: string) => string, (options: { log: string[] }) => void]>;
 * //=> (path: string, options: { log: string[]; }) => string
 * ```
 */
export type Combine<Fns extends Callees, Options extends KnownOptions<Options, SourcesOptions> = {}> = {
  open: (...args: PendingArgs<Fns | Fns[number]>) => Returns<Fns[0]>;
  known: Combined<Fns, Options>;
}[Phase<Fns, Combined<Fns, Options>>];

type Combined<Fns, Options> = Fns extends readonly [infer Primary, ...infer Helpers]
  ? WithHelpers<Primary, ReadSources<Helpers, Options, [Primary]>, SettingAt<Options>, PolicyOf<Options>>
  : Fail<"Combine needs a primary function. Pass a tuple such as [typeof load, typeof audit].">;

type WithHelpers<Primary, Helpers, Setting, Policy> = Helpers extends string
  ? Fail<Helpers>
  : [Helpers, Receiver<Primary>] extends [{ positional: [] }[], SharedThis<Helpers>]
    ? WithHelperKeys<Primary, WithOptionsOnly<Helpers>, OwnKeys<Read<Primary>, Setting>, Setting, Policy>
    : Fail<"A helper may take only an options object, and no `this`. Use Merge to join positional parameters.">;

type OwnKeys<List, Setting> = List extends SignatureList
  ? OptionKeysIn<List[number]["args"], SettingFor<List, Setting>>
  : never;

type WithOptionsOnly<Helpers> = Flatten<{
  [K in keyof Helpers]: Helpers[K] extends { options: [] } ? [] : [Helpers[K]];
}>;

/**
 * Adds the helpers' option keys to the primary, whose own are `Own`. If one helper's optional object is the only
 * options object, it stays optional. Otherwise its keys share an object with others, and a caller gives all that it
 * requires or none.
 */
type WithHelperKeys<Primary, Helpers, Own, Setting, Policy> = [Helpers, Own] extends [
  [{ options: [{ kind: "optional" }] }],
  never,
]
  ? WithKeys<Primary, OptionKeys<Helpers, Policy>, Setting, Policy, true>
  : WithKeys<
      Primary,
      WholeOrAbsent<Helpers, Exclude<KeysOfAny<OptionKeys<Helpers, Policy>["keys"]>, Own>, Policy>,
      Setting,
      Policy,
      false
    >;

/**
 * The helpers' keys, merged. An optional object with required keys is merged as a union of itself and `{}`, and its
 * keys are collected in `Absent`.
 */
type WholeOrAbsent<Helpers, Keys, Policy, Sofar extends Merged = Merged<{}, never>, Absent = never> = Helpers extends [
  infer Head extends Source,
  ...infer Rest,
]
  ? [Head["options"], NoneRequired<BagOf<Head["options"]>>] extends [[{ kind: "optional" }], false]
    ? WholeOrAbsent<
        Rest,
        Keys,
        Policy,
        MergeKeys<Sofar, BagOf<Head["options"]> | {}, Policy>,
        Absent | KeysOfAny<BagOf<Head["options"]>>
      >
    : WholeOrAbsent<Rest, Keys, Policy, MergeKeys<Sofar, BagOf<Head["options"]>, Policy>, Absent>
  : Merged<Forbidding<Sofar["keys"], Keys & Absent>, Sofar["faults"]>;

/**
 * Each member of a union, with those of `Keys` that it lacks forbidden: `{ user: 1; role: 2 } | {}` becomes `{ user: 1;
 * role: 2 } | { user?: never; role?: never }`. Otherwise `{}` would take a `user` without a `role`.
 */
type Forbidding<Each, Keys> = Each extends unknown
  ? [Exclude<Keys, keyof Each>] extends [never]
    ? Each
    : Each & { [Key in Exclude<Keys, keyof Each> & PropertyKey]?: never }
  : never;

type WithKeys<Primary, Added extends Merged, Setting, Policy, IsOptional> = [Added["faults"]] extends [never]
  ? Finish<Primary, AddKeys<OverloadsToEdit<Primary>, Added["keys"], Setting, Policy, IsOptional>>
  : Added["faults"];

/**
 * The arguments that each function of a `Combine` receives, as a tuple with one argument list for each.
 *
 * Use it as the result of the step that sorts a combined call out, so that each callee is then called by a spread.
 * Functions that `Combine` refuses give its error.
 *
 * @example
 * ```ts
 * type Routes = Routed<[(path: string) => string, (options: { log: string[] }) => void]>;
 * //=> [[path: string], [options: { log: string[]; }]]
 * ```
 */
export type Routed<Fns extends Callees, Options extends KnownOptions<Options, SourcesOptions> = {}> = {
  open: Routes<Fns>;
  known: RoutesOrError<Fns, Options>;
}[Phase<Fns, RoutesOrError<Fns, Options>>];

type RoutesOrError<Fns extends Callees, Options> = [Combined<Fns, Options>] extends [AnyFunction]
  ? Routes<Fns>
  : Combined<Fns, Options>;

type Routes<Fns extends Callees> = { -readonly [K in keyof Fns]: Args<Fns[K]> };
