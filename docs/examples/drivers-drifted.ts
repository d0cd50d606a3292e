import type { Assert, Implements } from "match-args";
import type { Storage } from "./storage.js";

// Plain `implements` accepts this class, although it ignores `options` and cannot take a number for a key.
declare class Broken implements Storage {
  name: string;
  put(key: string | number, value: string): Promise<boolean>;
  get(key: string): Promise<string | undefined>;
}

// @ts-expect-error Mismatch<"get, parameter 1 is too narrow"
export type Check = Assert<Implements<Storage, Broken>>;
