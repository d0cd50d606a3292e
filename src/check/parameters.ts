import type { IsTop } from "../core/identical.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { KeysOfAny, PlainObjects } from "../parts/objects.js";
import type { FirstType, MayBeEmpty, StartsFixed, Tail } from "../parts/tuple.js";
import type { Adds, Differs, Lacks, NameOf, Or, Ordinal } from "./fault.js";

/**
 * `types` says how far parameter types can be compared. A generic candidate is read with its constraints, which makes
 * its callbacks look narrower than they are ("loose"); where the compiler has judged it, nothing is left ("trusted").
 */
export type Rules = { allowUnused: boolean; types: "strict" | "loose" | "trusted" };

/** The first reason why a function with the parameters `Taken` cannot serve calls with the parameters `Passed`. */
export type ParameterFault<Passed, Taken, How extends Rules, Before extends unknown[] = []> = Passed extends readonly []
  ? NothingMore<Taken, Before>
  : Taken extends readonly []
    ? Unread<Passed, How, Before>
    : [MayBeEmpty<Passed>, MayBeEmpty<Taken>] extends [true, false]
      ? Differs<
          `parameter ${Ordinal<Before>} is required, but callers may omit it`,
          FirstType<Passed>,
          FirstType<Taken>
        >
      : NextFault<Passed, Taken, How, Before>;

type NothingMore<Taken, Before extends unknown[]> =
  MayBeEmpty<Taken> extends true
    ? never
    : Adds<`parameter ${Ordinal<Before>} is required, but callers do not pass it`, FirstType<Taken>>;

type Unread<Passed, How extends Rules, Before extends unknown[]> = How["allowUnused"] extends true
  ? never
  : StartsFixed<Passed> extends true
    ? Lacks<`parameter ${Ordinal<Before>} is missing`, FirstType<Passed>>
    : Lacks<`parameter ${Ordinal<Before>} must be a rest parameter`, Passed>;

type NextFault<Passed, Taken, How extends Rules, Before extends unknown[]> =
  StartsFixed<Taken> extends true
    ? Step<Passed, Taken, Tail<Taken>, How, Before>
    : Taken extends readonly [...infer Init, infer Last]
      ? LastFault<Passed, Init, Last, How, Before>
      : StartsFixed<Passed> extends true
        ? Step<Passed, Taken, Taken, How, Before>
        : TypeFault<ElementOf<Passed>, FirstType<Taken>, How, `parameter ${Ordinal<Before>}`>;

type ElementOf<List> = List extends ArgList ? List[number] : never;

type Step<Passed, Taken, TakenNext, How extends Rules, Before extends unknown[]> =
  FirstFault<Passed, FirstType<Taken>, How, `parameter ${Ordinal<Before>}`> extends infer Fault
    ? [Fault] extends [never]
      ? ParameterFault<AfterOne<Passed>, TakenNext, How, [...Before, unknown]>
      : Fault
    : never;

// Once a rest has given up one argument, a parameter after it may be the one that is gone.
type AfterOne<Passed> = StartsFixed<Passed> extends true ? Tail<Passed> : ElementOf<Passed>[];

type FirstFault<Passed, Taken, How extends Rules, Place extends string> = Or<
  TypeFault<FirstType<Passed>, Taken, How, Place>,
  AfterOne<Passed> extends readonly [] ? UnreadKeys<FirstType<Passed>, Taken, How, Place> : never
>;

/** The candidate has a parameter after its rest, which takes the last argument of every call. */
type LastFault<Passed, TakenInit, TakenLast, How extends Rules, Before extends unknown[]> = Passed extends readonly [
  ...infer Init,
  infer Last,
]
  ? Or<FirstFault<[Last], TakenLast, How, "the last parameter">, ParameterFault<Init, TakenInit, How, Before>>
  : Or<
      TypeFault<ElementOf<Passed>, TakenLast, How, "the last parameter">,
      ParameterFault<ElementOf<Passed>[], TakenInit, How, Before>
    >;

// `any` is assignable to everything, but as a parameter it lets callers pass everything.
type TypeFault<Passed, Taken, How extends Rules, Place extends string> = [
  IsTop<Passed> extends true ? unknown : Passed,
] extends [Taken]
  ? never
  : IsExcused<Taken, How["types"]> extends true
    ? never
    : Or<KeyFaults<PlainObjects<Passed>, PlainObjects<Taken>, Place>, Differs<`${Place} is too narrow`, Passed, Taken>>;

type IsExcused<Taken, Types> = Types extends "loose"
  ? [Taken] extends [AnyFunction | null | undefined]
    ? true
    : false
  : Types extends "trusted"
    ? true
    : false;

/** Points at the key, where one key of one options object is the cause. */
type KeyFaults<Passed, Taken, Place extends string> = OnlyOne<Passed, Taken, NarrowKeys<Passed, Taken>, Place>;

type NarrowKeys<Passed, Taken> = keyof {
  [Key in keyof Passed & keyof Taken as Pick<Passed, Key> extends Pick<Taken, Key> ? never : Key]: unknown;
};

type OnlyOne<Passed, Taken, Keys, Place extends string, All = Keys> = Keys extends keyof Passed & keyof Taken
  ? [All, Passed] extends [Keys, Omit<Taken, Keys>]
    ? Differs<`${Place}, option ${NameOf<Keys>} is too narrow`, Passed[Keys], Taken[Keys]>
    : never
  : never;

type UnreadKeys<Passed, Taken, How extends Rules, Place extends string> = How["allowUnused"] extends true
  ? never
  : TakesWhole<Passed, Taken> extends true
    ? never
    : UnreadKey<PlainObjects<Passed>, Exclude<KeysOfAny<PlainObjects<Passed>>, KeysOfAny<PlainObjects<Taken>>>, Place>;

/** A parameter of type `unknown` or `object` reads no key in particular, and so leaves none out. */
type TakesWhole<Passed, Taken> = [PlainObjects<Passed>] extends [Exclude<Taken, PlainObjects<Taken>>] ? true : false;

type UnreadKey<Options, Key, Place extends string> = Key extends PropertyKey
  ? Lacks<`${Place}, option ${string extends Key ? "[string]" : NameOf<Key>} is missing`, OptionType<Options, Key>>
  : never;

type OptionType<Options, Key> = Options extends unknown ? Required<Options>[Key & keyof Options] : never;
