import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Args } from "../signature/args.js";
import type { Fail } from "../signature/error.js";
import type { Overloads } from "../signature/overloads.js";
import type { Returns } from "../signature/returns.js";
import type { Merged } from "./conflicts.js";
import type { AddKeys, Finish } from "./options.js";
import type { LastParametersOption, SettingAt } from "./parts.js";
import type { OptionKeys, ReadSources, SharedThis } from "./sources.js";

type Callees = readonly [primary: AnyFunction, ...helpers: AnyFunction[]];

/**
 * The first function's signatures, with the option keys of the other functions added.
 *
 * Use it for a function that does the primary's work and calls the helpers on the side. A helper takes an options
 * object or nothing, and has one signature. Keys that conflict are an error.
 *
 * @example
 * ```ts
 * import type { Combine } from "match-args";
 *
 * type Load = Combine<[(path: string) => string, (options: { log: string[] }) => void]>;
 * //=> (path: string, options: { log: string[]; }) => string
 * ```
 */
export type Combine<Fns extends Callees, Options extends LastParametersOption = {}> = {
  open: (...args: PendingArgs<Fns | Fns[number]>) => Returns<Fns[0]>;
  known: Combined<Fns, Options>;
}[Phase<Fns, Fns[number]>];

type Combined<Fns, Options> = Fns extends readonly [infer Primary, ...infer Helpers]
  ? WithHelpers<Primary, ReadSources<Helpers, Options, [Primary]>, SettingAt<Options>>
  : Fail<"Combine needs a primary function. Pass a tuple such as [typeof load, typeof audit].">;

type WithHelpers<Primary, Helpers, Setting> = Helpers extends string
  ? Fail<Helpers>
  : [Helpers, unknown] extends [{ positional: [] }[], SharedThis<Helpers>]
    ? WithKeys<Primary, OptionKeys<Helpers, "error">, Setting>
    : Fail<"A helper may take only an options object, and no `this`. Use Merge to join positional parameters.">;

type WithKeys<Primary, Added extends Merged, Setting> = [Added["faults"]] extends [never]
  ? Finish<Primary, AddKeys<Overloads<Primary>, Added["keys"], Setting>>
  : Added["faults"];

/**
 * The arguments that each function of a `Combine` receives, as a tuple with one argument list for each.
 *
 * Use it as the result of the step that sorts a combined call out, so that each callee is then called by a spread.
 * Functions that `Combine` refuses give its error.
 *
 * @example
 * ```ts
 * import type { Routed } from "match-args";
 *
 * type Routes = Routed<[(path: string) => string, (options: { log: string[] }) => void]>;
 * //=> [[path: string], [options: { log: string[]; }]]
 * ```
 */
export type Routed<Fns extends Callees, Options extends LastParametersOption = {}> = {
  open: Routes<Fns>;
  known: [Combined<Fns, Options>] extends [AnyFunction] ? Routes<Fns> : Combined<Fns, Options>;
}[Phase<Fns, Fns[number]>];

type Routes<Fns extends Callees> = { -readonly [K in keyof Fns]: Args<Fns[K]> };
