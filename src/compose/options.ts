import type { NameOf } from "../check/fault.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Flatten, WithArgLists } from "../parts/expand.js";
import type { Join } from "../parts/join.js";
import type { KeysOfAny, NoneRequired, Without } from "../parts/objects.js";
import type { Split } from "../parts/parameters.js";
import type { Fail } from "../signature/error.js";
import type { Overloads } from "../signature/overloads.js";
import type { Rebuild } from "../signature/rebuild.js";
import type { Returns } from "../signature/returns.js";
import type { Merged, MergeKeys } from "./conflicts.js";
import type { BagOf, LastParameterOption, OptionsParameter, Parts, PartsOf, SettingAt, Shorthands } from "./parts.js";

/**
 * `F` with the keys of `Extra` in the options object of every overload; one that has none gets one at its end.
 *
 * A key that is already there with another type is an error. `lastParameter` overrides the guess at whether the last
 * parameter is the options object. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * import type { WithOptions } from "match-args";
 *
 * type Connect = WithOptions<(host: string, options: { port: number }) => void, { timeout: number }>;
 * //=> (host: string, options: { port: number; timeout: number; }) => void
 * ```
 */
export type WithOptions<F extends AnyFunction, Extra extends object, Options extends LastParameterOption = {}> = {
  open: (...args: PendingArgs<F | Extra>) => Returns<F>;
  known: Finish<F, AddKeys<Overloads<F>, Extra, SettingAt<Options>>>;
}[Phase<F, Extra>];

/** The edited function; or the conflicts, which travel in place of the list. */
export type Finish<F, Edited> = [Exclude<Edited, string | SignatureList>] extends [never]
  ? Rebuild<F, Edited>
  : Exclude<Edited, string | SignatureList>;

export type AddKeys<List, Extra, Setting> = EditKeys<List, { add: Extra }, Setting>;

/**
 * `F` without the option keys in `Keys`, in every overload. An options object with no key left is removed.
 *
 * A key that no overload has is an error. `lastParameter` overrides the guess at whether the last parameter is the
 * options object. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * import type { OmitOptions } from "match-args";
 *
 * type Connect = OmitOptions<(host: string, options: { port: number; token: string }) => void, "token">;
 * //=> (host: string, options: { port: number; }) => void
 * ```
 */
export type OmitOptions<F extends AnyFunction, Keys extends PropertyKey, Options extends LastParameterOption = {}> = {
  open: (...args: PendingArgs<F | Keys>) => Returns<F>;
  known: Omitted<F, Overloads<F>, Keys, SettingAt<Options>>;
}[Phase<F, Keys>];

type Omitted<F, List, Keys, Setting> = [List] extends [SignatureList]
  ? [Exclude<Keys, KnownKeys<List[number]["args"], Setting>>] extends [infer Unknown]
    ? [Unknown] extends [never]
      ? Finish<F, EditKeys<List, { omit: Keys }, Setting>>
      : Fail<`The function has no option ${NameOf<Unknown>}. Check the name, or set lastParameter to mark the options object.`>
    : never
  : Fail<List>;

type KnownKeys<Args, Setting> = Args extends unknown
  ? KeysOfAny<BagOf<PartsOf<Split<Args>, Setting>["options"]>>
  : never;

type EditKeys<List, Change, Setting> = List extends SignatureList ? Flatten<EditEach<List, Change, Setting>> : List;

type EditEach<List extends SignatureList, Change, Setting> = {
  [K in keyof List]: WithArgLists<List[K], ArgsWithKeys<List[K]["args"], Change, Setting>>;
};

type ArgsWithKeys<Args, Change, Setting> = Args extends unknown
  ? WithKeysChanged<Args, PartsOf<Split<Args>, Setting>, Change>
  : never;

type WithKeysChanged<Args, Old extends Parts, Change> = Change extends { omit: infer Keys }
  ? Removed<Args, Old, Keys>
  : Change extends { add: infer Extra }
    ? Added<Args, Old, Extra>
    : never;

// Callers that could leave the object out still can, and all can once no key is required.
type Removed<Args, Old extends Parts, Keys> = [Keys & KeysOfAny<BagOf<Old["options"]>>] extends [never]
  ? [Args]
  : Rejoin<
      Old,
      Merged<Without<BagOf<Old["options"]>, Keys>, never>,
      Old["options"] extends [{ kind: "optional" }] ? true : NoneRequired<Without<BagOf<Old["options"]>, Keys>>,
      Shorthands<Old["options"]>
    >;

// Callers that could leave the object out, or pass a shorthand, still can unless a new key is required.
type Added<Args, Old extends Parts, Extra> = [KeysOfAny<Extra>] extends [never]
  ? [Args]
  : Rejoin<
      Old,
      MergeKeys<Merged<BagOf<Old["options"]>, never>, Extra, "error">,
      Old["options"] extends [{ kind: "required" }] ? false : NoneRequired<Extra>,
      NoneRequired<Extra> extends true ? Shorthands<Old["options"]> : never
    >;

type Rejoin<Old extends Parts, New extends Merged, IsOptional, Also> = [New["faults"]] extends [never]
  ? Join<[...Old["positional"], ...OptionsParameter<New["keys"], Old["options"], IsOptional, Also>]>
  : New["faults"];
