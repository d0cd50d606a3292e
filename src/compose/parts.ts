import type { Flat, KeysOfAny, NoneRequired, PlainObjects } from "../signature/options.js";
import type { AsOptional, AsRequired, Parameter, Retype } from "../signature/parameters.js";

/** What to take a function's last parameter for. */
export type LastParameter = "guess" | "options" | "positional";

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

type IsOptions<Last extends Parameter, Setting> = Last["kind"] extends "rest"
  ? false
  : [Bag<Last>] extends [never]
    ? false
    : [Setting, Bag<Last>] extends ["options", object] | ["guess", PlainObjects<Bag<Last>>]
      ? true
      : false;

/** The object type of an options parameter. */
export type Bag<Each extends Parameter> = unknown extends Each["type"] ? never : Exclude<Each["type"], undefined>;

export type BagOf<Options> = Options extends [infer Each extends Parameter] ? Bag<Each> : {};

/** The options parameter for the keys in `Keys`, labelled like `Old` if there was one. No keys, no parameter. */
export type OptionsParameter<Keys, Old, IsOptional = NoneRequired<Keys>> = [KeysOfAny<Keys>] extends [never]
  ? []
  : IsOptional extends true
    ? [AsOptional<Labelled<Old, Flat<Keys> | undefined>>]
    : [Labelled<Old, Flat<Keys>>];

type Labelled<Old, Type> = Old extends [infer First extends Parameter, ...unknown[]]
  ? Retype<AsRequired<First>, Type>
  : { kind: "required"; type: Type; slot: [options: Type] };
