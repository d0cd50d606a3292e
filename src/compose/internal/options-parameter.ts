import type { Extends, IsTop } from "../../core/identical.js";
import type { AnyFunction, ArgList, SignatureList } from "../../core/signature.js";
import type { Flat, KeysOfAny, NoneRequired, PlainObjects } from "../../parts/objects.js";
import type { AsOptional, AsRequired, Parameter, Retype, Split } from "../../parts/split-parameters.js";
import type { WithoutMoreKeys } from "../../rebuild/erasing/more-keys.js";
import type { AnyParam, ByKey } from "../param.js";

/** What to take a function's last parameter for. */
export type LastParameter = "guess" | "options" | "positional";

export type LastParameterOption = { lastParameter?: LastParameter };

/** The setting that `Options` gives the source at `Index`. */
export type SettingAt<Options, Index = "0"> = Options extends { lastParameter: infer Setting }
  ? Setting extends string
    ? Setting
    : Index extends keyof Setting
      ? Setting[Index]
      : "guess"
  : "guess";

/** A parameter list taken apart. `options` holds the options parameter, if there is one. */
export type Parts = { positional: Parameter[]; options: [] | [Parameter] };

export type PartsOf<List, Setting> = List extends [...infer Init extends Parameter[], infer Last extends Parameter]
  ? IsOptions<Unpacked<Last>, Setting> extends true
    ? { positional: Init; options: [Unpacked<Last>] }
    : { positional: List; options: [] }
  : { positional: []; options: [] };

/** The parameter, with a `Param` for a whole object turned into an object with a `Param` for each key. */
type Unpacked<Last extends Parameter> = [Extract<Last["type"], AnyParam>] extends [never]
  ? Retype<Last, WithoutMoreKeys<Last["type"]>>
  : IsTop<Last["type"]> extends true
    ? Last
    : Retype<Last, ByKey<Last["type"]>>;

/**
 * Whether the last parameter is the options object:
 *
 *   "guess"          if it is nothing but plain objects
 *   "options"        if it may be an object, as `string | { encoding: string }` may
 *   "shorthand"      if it may be a plain object
 *   "positional"     never
 */
type IsOptions<Last extends Parameter, Setting> = Last["kind"] extends "rest"
  ? false
  : [Setting extends "shorthand" ? PlainObjects<Last["type"]> : Bag<Last["type"]>] extends [never]
    ? false
    : Setting extends "guess"
      ? Extends<NonNullable<Last["type"]>, PlainObjects<Last["type"]>>
      : Extends<Setting, "options" | "shorthand">;

/** The keys of the options object in each of these parameter lists. */
export type OptionKeysIn<Args, Setting> = Args extends unknown
  ? KeysOfAny<BagOf<PartsOf<Split<Args>, Setting>["options"]>>
  : never;

/**
 * The setting for a whole function. If the guess finds an options object in one overload, it becomes "shorthand": a
 * parameter such as `string | { encoding: string }` in another overload then counts as the options object too.
 */
export type SettingFor<List extends SignatureList, Setting> = Setting extends "guess"
  ? [OptionKeysIn<List[number]["args"], Setting>] extends [never]
    ? Setting
    : "shorthand"
  : Setting;

/** The members of a parameter's type that hold options: the plain objects, or else all, if all are objects. */
type Bag<Type> = [PlainObjects<Type>] extends [never] ? AllObjects<NonNullable<Type>> : PlainObjects<Type>;

type AllObjects<Type> = [Type, Extract<Type, AnyFunction | ArgList>] extends [object, never]
  ? [keyof Type] extends [never]
    ? never
    : Type
  : never;

export type BagOf<Options> = Options extends [infer Each extends Parameter] ? Bag<Each["type"]> : {};

/** What else the options parameter takes, such as `null` or a string that stands for one option. */
export type Shorthands<Options> = Options extends [infer Each extends Parameter]
  ? Exclude<Each["type"], Bag<Each["type"]> | (Each["kind"] extends "optional" ? undefined : never)>
  : never;

/**
 * The options parameter for the keys in `Keys` and the types in `Also`, labelled like `Old` if there was one.
 * With neither there is no parameter.
 */
export type OptionsParameter<
  Keys,
  Old,
  IsOptional = NoneRequired<Keys>,
  Also = never,
  Type = ([KeysOfAny<Keys>] extends [never] ? never : Flat<Keys>) | Also,
> = [Type] extends [never]
  ? []
  : IsOptional extends true
    ? [AsOptional<Labelled<Old, Type | undefined>>]
    : [Labelled<Old, Type>];

type Labelled<Old, Type> = Old extends [infer First extends Parameter, ...unknown[]]
  ? Retype<AsRequired<First>, Type>
  : { kind: "required"; type: Type; slot: [options: Type] };
