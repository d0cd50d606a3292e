import type { IsAnyOrNever, IsOne, IsUnion } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { ArgList } from "../core/signature.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { NameOf } from "../parts/names.js";
import type { IsOptionalKey, MethodKeys } from "../parts/objects.js";
import type { AsOptional, Parameter, Retype, Split } from "../parts/split-parameters.js";
import type { Build, Fail } from "../rebuild/build.js";
import type { WithArgLists } from "../rebuild/edits/branch.js";
import type { OptionsParameter } from "./internal/options-parameter.js";

/**
 * A function whose parameters are the properties and getters of `Params`.
 *
 * The keys in `PositionalKeys` are positional, in that order, and named by the tuple's labels; a key that is optional
 * in `Params` is an optional parameter. `...files: "files"[]` makes an array property the rest parameter. The other
 * keys form the options object, without the methods. A union gives one function that takes any of its members.
 *
 * @example
 * ```ts
 * type Copy = FromObject<{ force: boolean; to: string; from: string }, [from: "from", to: "to"], void>;
 * //=> (from: string, to: string, options: { force: boolean; }) => void
 * ```
 */
export type FromObject<Params extends object, PositionalKeys extends readonly (keyof Params)[] = [], Result = void> = {
  open: (...args: PendingArgs<Params | PositionalKeys>) => Result;
  known: Declared<Params, PositionalKeys, Result>;
}[Phase<Params, Declared<Params, PositionalKeys, Result>>];

type Declared<Params, Keys extends ArgList, Result> =
  IsAnyOrNever<Params> extends true
    ? Fail<"FromObject cannot list the properties of any or never. Pass an interface or a class.">
    : Build<WithArgLists<{ this: unknown; args: []; returns: Result }, ListsFor<Params, Keys, Params>, IsOne<Params>>>;

/** The parameter lists for each member of a union. Members that differ only in their options share one. */
type ListsFor<Params, Keys extends ArgList, Whole> = Keys extends readonly []
  ? ArgListsOf<OptionsParameter<OptionsOf<Whole, never>, []>>
  : Params extends unknown
    ? ListedKeys<Params, Split<Keys>, never, []>
    : never;

type OptionsOf<Params, Positional> = Params extends unknown
  ? { -readonly [Key in keyof Params as Exclude<Key, Positional | MethodKeys<Params>>]: Params[Key] }
  : never;

/** A parameter for each of `Keys`, then an options object with the keys that are left; or the first failure. */
type ListedKeys<Params, Keys, Seen, Found extends Parameter[]> = Keys extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? [Positional<Params, Head, Seen>] extends [infer Next extends Parameter]
    ? ListedKeys<Params, Rest, Seen | Head["type"], [...Found, Next]>
    : Positional<Params, Head, Seen>
  : ArgListsOf<[...Found, ...OptionsParameter<OptionsOf<Params, Seen>, []>]>;

type Positional<Params, Each extends Parameter, Seen> = [IsUnion<Each["type"]>, Each["type"]] extends [
  false,
  infer Key extends keyof Params,
]
  ? Key extends Seen
    ? `The key ${NameOf<Key>} is listed twice. List each key once.`
    : FromKey<Params, Key, Each>
  : "Each positional must be one key. Make it optional in the object, not in the tuple.";

type FromKey<Params, Key extends keyof Params, Each extends Parameter> = Each["kind"] extends "rest"
  ? [NonNullable<Params[Key]>] extends [readonly (infer Element)[]]
    ? Retype<Each, Element>
    : `The rest key ${NameOf<Key>} is not an array. Give it an array type, or list it without the dots.`
  : IsOptionalKey<Params, Key> extends true
    ? AsOptional<Retype<Each, Params[Key] | undefined>>
    : Retype<Each, Params[Key]>;
