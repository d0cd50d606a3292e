import type { Extends } from "../../core/identical.js";
import type { Label, NameOf } from "../../parts/names.js";
import type { KeysOfAny, KeyType, PlainObjects, RequiredKeys } from "../../parts/objects.js";
import type { WithoutMoreKeys } from "../../rebuild/erasing/more-keys.js";
import type { Differs, Lacks } from "../mismatch.js";
import type { Rules } from "./terms.js";

/** Points at the key, where one key of one options object is the cause. */
export type KeyFaults<Passed, Taken, Place extends string, Key = NarrowKeys<Passed, Taken>> = Key extends keyof Passed &
  keyof Taken
  ? [NarrowKeys<Passed, Taken>, Passed] extends [Key, Omit<Taken, Key>]
    ? Differs<`${Place}, option ${NameOf<Key>} is too narrow`, Passed[Key], Taken[Key]>
    : never
  : never;

type NarrowKeys<Passed, Taken> = keyof {
  [Key in keyof Passed & keyof Taken as Pick<Passed, Key> extends Pick<Taken, Key> ? never : Key]: unknown;
};

/**
 * The keys of the options object `Passed` that a parameter of type `Taken` leaves unread. A parameter of type `unknown` or
 * `object` reads no key in particular, and so leaves none out.
 */
export type UnreadKeys<
  Passed,
  Taken,
  How extends Rules,
  Place extends string,
  Options = PlainObjects<WithoutMoreKeys<Passed>>,
  ToRead = How["allowUnused"] extends "optional" ? RequiredKeys<Options> : KeysOfAny<Options>,
  Unread = Exclude<ToRead, KeysOfAny<PlainObjects<Taken>>>,
> = true extends How["allowUnused"] | Extends<Options, Exclude<Taken, PlainObjects<Taken>>>
  ? never
  : Unread extends PropertyKey
    ? Lacks<`${Place}, option ${NameOf<Label<Unread>>} is missing`, KeyType<Options, Unread>>
    : never;
