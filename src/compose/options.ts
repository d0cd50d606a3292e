import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { NameOf } from "../parts/names.js";
import type { Fail } from "../rebuild/build.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { Returns } from "../signature/returns.js";
import type { AddKeys, EditKeys, Finish } from "./internal/option-key-edits.js";
import type { LastParameterOption, OptionKeysIn, SettingAt, SettingFor } from "./internal/options-parameter.js";

/**
 * `F` with the keys of `Extra` in the options object of every overload; one that has none gets one at its end.
 *
 * A key that is already there with another type is an error. `lastParameter` overrides the guess at whether the last
 * parameter is the options object. Type parameters become their constraints; `Extend` keeps them.
 *
 * @example
 * ```ts
 * type Connect = WithOptions<(host: string, options: { port: number }) => void, { timeout: number }>;
 * //=> (host: string, options: { port: number; timeout: number; }) => void
 * ```
 */
export type WithOptions<
  F extends AnyFunction,
  Extra extends object,
  Options extends KnownOptions<Options, LastParameterOption> = {},
> = {
  open: Meanwhile<
    F,
    Finish<F, AddKeys<OverloadsToEdit<F>, Extra, SettingAt<Options>>>,
    (...args: PendingArgs<F | Extra>) => Returns<F>
  >;
  known: Finish<F, AddKeys<OverloadsToEdit<F>, Extra, SettingAt<Options>>>;
}[Phase<F, Finish<F, AddKeys<OverloadsToEdit<F>, Extra, SettingAt<Options>>>>];

/**
 * `F` without the option keys in `Keys`, in every overload. An options object with no key left is removed.
 *
 * A key that no overload has is an error. `lastParameter` overrides the guess at whether the last parameter is the
 * options object. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Connect = OmitOptions<(host: string, options: { port: number; token: string }) => void, "token">;
 * //=> (host: string, options: { port: number; }) => void
 * ```
 */
export type OmitOptions<
  F extends AnyFunction,
  Keys extends PropertyKey,
  Options extends KnownOptions<Options, LastParameterOption> = {},
> = {
  open: Meanwhile<
    F,
    Omitted<F, OverloadsToEdit<F>, Keys, SettingAt<Options>>,
    (...args: PendingArgs<F | Keys>) => Returns<F>
  >;
  known: Omitted<F, OverloadsToEdit<F>, Keys, SettingAt<Options>>;
}[Phase<F, Omitted<F, OverloadsToEdit<F>, Keys, SettingAt<Options>>>];

type Omitted<F, List, Keys, Setting> = [List] extends [SignatureList]
  ? [Exclude<Keys, OptionKeysIn<List[number]["args"], SettingFor<List, Setting>>>] extends [infer Unknown]
    ? [Unknown] extends [never]
      ? Finish<F, EditKeys<List, { omit: Keys }, Setting>>
      : Fail<`The function has no option ${NameOf<Unknown>}. Check the name, or set lastParameter to mark the options object.`>
    : never
  : Fail<List>;
