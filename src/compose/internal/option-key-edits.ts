import type { Identical } from "../../core/identical.js";
import type { SignatureList } from "../../core/signature.js";
import type { ArgListsOf } from "../../parts/join-parameters.js";
import type { KeysOfAny, NoneRequired, Without } from "../../parts/objects.js";
import type { Split } from "../../parts/split-parameters.js";
import type { Branched, Branching } from "../../rebuild/edits/branch.js";
import type { WithOverloads } from "../../rebuild/edits/with-edit.js";
import type { Merged, MergeKeys } from "./key-conflicts.js";
import type { BagOf, OptionsParameter, Parts, PartsOf, SettingFor, Shorthands } from "./options-parameter.js";

/** The edited function; or the conflicts, which travel in place of the list. */
export type Finish<F, Edited> = [Exclude<Edited, string | SignatureList>] extends [never]
  ? WithOverloads<F, Edited>
  : Exclude<Edited, string | SignatureList>;

/** With `IsOptional`, callers may leave out an object that holds nothing but `Extra`, even if that has a required key. */
export type AddKeys<List, Extra, Setting, Policy = "error", IsOptional = false> = EditKeys<
  List,
  { add: Extra; policy: Policy; optional: IsOptional },
  Setting
>;

type Addition = { add: unknown; policy: unknown; optional: unknown };

/** The signatures with `Change`, an `Addition` or `{ omit: Keys }`, made to the options object of each. */
export type EditKeys<List, Change, Setting> = List extends SignatureList
  ? Branched<List, EditingKeys<Change, SettingFor<List, Setting>>>
  : List;

interface EditingKeys<Change, Setting> extends Branching {
  lists: ArgsWithKeys<this["args"], Change, Setting>;
}

type ArgsWithKeys<Args, Change, Setting> = Args extends unknown
  ? Change extends Addition
    ? [Setting, PartsOf<Split<Args>, "guess">["options"], PartsOf<Split<Args>, Setting>["options"]] extends [
        "shorthand",
        [],
        [unknown],
      ]
      ? BothWays<
          Added<Args, PartsOf<Split<Args>, Setting>, Change>,
          Added<Args, PartsOf<Split<Args>, "guess">, Change>,
          Args
        >
      : Added<Args, PartsOf<Split<Args>, Setting>, Change>
    : Removed<Args, PartsOf<Split<Args>, Setting>, Change["omit" & keyof Change]>
  : never;

/**
 * The lists with the new keys `Inside` the options parameter, then those with the keys in one more object `After` it. A
 * caller who passes a shorthand such as `"utf8"` has no other object to put them in.
 */
type BothWays<Inside, After, Args> =
  Identical<After, [Args]> extends true
    ? After
    : [Inside, After] extends [infer These extends unknown[], infer Those extends unknown[]]
      ? [...These, ...Those]
      : After;

/**
 * The parameter lists without the option keys in `Keys`. The object is optional if it was before, or has no required
 * key left.
 */
type Removed<Args, Old extends Parts, Keys> = [Keys & KeysOfAny<BagOf<Old["options"]>>] extends [never]
  ? [Args]
  : WithEditedOptions<
      Old,
      Merged<Without<BagOf<Old["options"]>, Keys>, never>,
      Old["options"] extends [{ kind: "optional" }] ? true : NoneRequired<Without<BagOf<Old["options"]>, Keys>>,
      | Shorthands<Old["options"]>
      | EmptyBeside<NonNullable<Shorthands<Old["options"]>>, Without<BagOf<Old["options"]>, Keys>>
    >;

/** Beside a shorthand the parameter stays, so an object that has lost all its keys can still be passed. */
type EmptyBeside<Shorthand, Left> = [Shorthand] extends [never]
  ? never
  : [KeysOfAny<Left>] extends [never]
    ? Record<string, never>
    : never;

// Callers that could leave the object out, or pass a shorthand, still can unless a new key is required.
type Added<
  Args,
  Old extends Parts,
  Change extends Addition,
  New extends Merged = MergeKeys<Merged<BagOf<Old["options"]>, never>, Change["add"], Change["policy"]>,
> = [KeysOfAny<Change["add"]>] extends [never]
  ? [Args]
  : true extends Change["optional"] | NoneRequired<Change["add"]> | NoneRequired<New["keys"]>
    ? WithEditedOptions<
        Old,
        New,
        Old["options"] extends [{ kind: "required" }] ? false : true,
        Shorthands<Old["options"]>
      >
    : WithEditedOptions<Old, New, false, never>;

type WithEditedOptions<Old extends Parts, New extends Merged, IsOptional, Also> = [New["faults"]] extends [never]
  ? ArgListsOf<[...Old["positional"], ...OptionsParameter<New["keys"], Old["options"], IsOptional, Also>]>
  : New["faults"];
