import type { Or } from "../core/identical.js";

// How a message names a place.

/** `Ordinal<[]>` is 1. `Before` holds an element for each earlier place. */
export type Ordinal<Before extends unknown[]> = [...Before, unknown]["length"] & number;

/** A key as text. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : Or<WellKnown<Key>, "a symbol key">;

type WellKnown<Key, Name extends keyof SymbolConstructor = keyof SymbolConstructor> = Name extends string
  ? [Key, SymbolConstructor[Name]] extends [SymbolConstructor[Name], Key]
    ? `[Symbol.${Name}]`
    : never
  : never;
