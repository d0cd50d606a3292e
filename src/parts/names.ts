import type { OrElse } from "../core/identical.js";

// How a message names a place.

/** `Ordinal<[]>` is 1. `Before` holds an element for each earlier place. */
export type Ordinal<Before extends unknown[]> = [...Before, unknown]["length"] & number;

/** A key as text. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : OrElse<WellKnown<Key>, "a symbol key">;

type WellKnown<Key, Name extends keyof SymbolConstructor = keyof SymbolConstructor> = Name extends string
  ? [Key, SymbolConstructor[Name]] extends [SymbolConstructor[Name], Key]
    ? `[Symbol.${Name}]`
    : never
  : never;

/** The key of the index signature among `Keys`, if there is one. */
export type IndexKey<Keys> = string extends Keys ? string : number extends Keys ? number : never;

/** A key, with a name in place of that of an index signature. */
export type Label<Key> = string extends Key ? "[string]" : number extends Key ? "[number]" : Key;
