import type { Label, NameOf } from "../../parts/names.js";
import type { KeysOfAny, KeyType, PlainObjects, RequiredKeys } from "../../parts/objects.js";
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

/** The keys of the options object `Passed` that a parameter of type `Taken` leaves unread. */
export type UnreadKeys<Passed, Taken, How extends Rules, Place extends string> = true extends
  | How["allowUnused"]
  | TakesWhole<Passed, Taken>
  ? never
  : UnreadKey<PlainObjects<Passed>, Exclude<KeysToRead<Passed, How>, KeysOfAny<PlainObjects<Taken>>>, Place>;

type KeysToRead<Passed, How extends Rules> = How["allowUnused"] extends "optional"
  ? RequiredKeys<PlainObjects<Passed>>
  : KeysOfAny<PlainObjects<Passed>>;

/** A parameter of type `unknown` or `object` reads no key in particular, and so leaves none out. */
type TakesWhole<Passed, Taken> = [PlainObjects<Passed>] extends [Exclude<Taken, PlainObjects<Taken>>] ? true : false;

type UnreadKey<Options, Key, Place extends string> = Key extends PropertyKey
  ? Lacks<`${Place}, option ${NameOf<Label<Key>>} is missing`, KeyType<Options, Key>>
  : never;
