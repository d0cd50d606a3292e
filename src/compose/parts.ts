import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Flat, KeysOfAny, NoneRequired, PlainObjects } from "../parts/objects.js";
import type { AsOptional, AsRequired, Parameter, Retype } from "../parts/parameters.js";

/** What to take a function's last parameter for. */
type LastParameter = "guess" | "options" | "positional";

export type LastParameterOption = { lastParameter?: LastParameter };

/** One setting for all sources, or a tuple with one for each. */
export type LastParametersOption = { lastParameter?: LastParameter | readonly LastParameter[] };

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
  ? IsOptions<Last, Setting> extends true
    ? { positional: Init; options: [Last] }
    : { positional: List; options: [] }
  : { positional: []; options: [] };

// Told so, a parameter such as `string | { encoding: string }` counts as well.
type IsOptions<Last extends Parameter, Setting> = Last["kind"] extends "rest"
  ? false
  : [Bag<Last["type"]>] extends [never]
    ? false
    : [Setting, NonNullable<Last["type"]>] extends ["options", unknown] | ["guess", PlainObjects<Last["type"]>]
      ? true
      : false;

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
export type OptionsParameter<Keys, Old, IsOptional = NoneRequired<Keys>, Also = never> = Slotted<
  ([KeysOfAny<Keys>] extends [never] ? never : Flat<Keys>) | Also,
  Old,
  IsOptional
>;

type Slotted<Type, Old, IsOptional> = [Type] extends [never]
  ? []
  : IsOptional extends true
    ? [AsOptional<Labelled<Old, Type | undefined>>]
    : [Labelled<Old, Type>];

type Labelled<Old, Type> = Old extends [infer First extends Parameter, ...unknown[]]
  ? Retype<AsRequired<First>, Type>
  : { kind: "required"; type: Type; slot: [options: Type] };
