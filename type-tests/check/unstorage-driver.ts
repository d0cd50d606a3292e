import type { Assert, Driver, Implements } from "match-args";
import type { Driver as Storage } from "unstorage";

// A driver for unstorage that drops a parameter.

const data = new Map<string, string>();
export const memory = {
  hasItem: (key) => data.has(key),
  getItem: (key) => data.get(key) ?? null,
  getKeys: (base) => [...data.keys()].filter((key) => key.startsWith(base)),
  setItem: (key) => void data.set(key, ""),
} satisfies Driver<Storage>;

// @ts-expect-error Mismatch<"setItem, parameter 2 is missing", [expected: string]>
export type Check = Assert<Implements<Storage, typeof memory, { allowUnused: "optional"; deep: true }>>;
