import type { ComparedByMember } from "#core/compared-by-member.js";
import type { WithTwinKeys } from "#core/twin-keys.js";

type Strict<F> = F extends (key: infer Key) => void ? (key: Key) => void : never;
type Proxy<T> = { [Key in keyof WithTwinKeys<T> as Key & ComparedByMember<T, Key>]: Strict<T[Key]> };
type Narrow = { put(key: string): void };
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const widened = (narrow: Proxy<Narrow>): Proxy<{ put(key: string | number): void }> => narrow;
