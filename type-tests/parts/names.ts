import type { NameOf, Ordinal } from "#parts/names.js";

declare const own: unique symbol;
type Names = [Ordinal<[unknown]>, NameOf<"a">, NameOf<1>, NameOf<typeof Symbol.iterator>, NameOf<typeof own>];
//=> [2, "a", "1", "[Symbol.iterator]", "a symbol key"]
