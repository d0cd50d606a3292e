import type { KeyvStoreAdapter, StoredData } from "keyv";
import type { Driver, Implements } from "match-args";
import type { Plugin } from "rollup";
import type { Driver as StorageDriver } from "unstorage";

// A driver for each of three published contracts, written as their documentation writes one, and then broken.

type Usual = { allowUnused: "optional"; deep: true };
type With<Driver, Changes> = Omit<Driver, keyof Changes> & Changes;
type Said<Contract extends object, Candidate extends object> =
  Implements<Contract, Candidate, Usual> extends infer Verdict
    ? Verdict extends { "match-args mismatch": infer Message }
      ? Message
      : Verdict
    : never;

const data = new Map<string, string>();
const memory = {
  name: "memory",
  hasItem: (key) => data.has(key),
  getItem: (key) => data.get(key) ?? null,
  setItem(key, value) {
    data.set(key, value);
  },
  removeItem(key) {
    data.delete(key);
  },
  getKeys: (base) => [...data.keys()].filter((key) => key.startsWith(base)),
} satisfies Driver<StorageDriver>;
type Memory = typeof memory;
type Unstorage = [
  Said<StorageDriver, Memory>,
  Said<StorageDriver, With<Memory, { setItem(key: string): void }>>,
  Said<StorageDriver, With<Memory, { getItem(key: `a:${string}`): null }>>,
  Said<StorageDriver, With<Memory, { getKeys(base: string): number[] }>>,
  Said<StorageDriver, Omit<Memory, "hasItem">>,
];
//=> [true, "setItem, parameter 2 is missing", "getItem, parameter 1 is too narrow", "getKeys, the result does not fit", "hasItem is missing"]

declare class Adapter implements KeyvStoreAdapter {
  opts: object;
  on(event: string, listener: (...args: any[]) => void): this;
  get<Value>(key: string): Promise<StoredData<Value> | undefined>;
  set(key: string, value: unknown): Promise<void>;
  delete(key: string): Promise<boolean>;
  clear(): Promise<void>;
}
interface DropsValue extends Adapter {
  set(key: string): Promise<void>;
}
interface NarrowsValue extends Adapter {
  set(key: string, value: string): Promise<void>;
}
interface NeedsTtl extends Adapter {
  set(key: string, value: unknown, ttl?: 1): Promise<void>;
}
type Keyv = [
  Said<KeyvStoreAdapter, Adapter>,
  Said<KeyvStoreAdapter, DropsValue>,
  Said<KeyvStoreAdapter, NarrowsValue>,
  Said<KeyvStoreAdapter, NeedsTtl>,
];
//=> [true, "set, parameter 2 is missing", "set, parameter 2 is too narrow", "set, parameter 3 is too narrow"]

const banner = {
  name: "banner",
  transform: { order: "pre", handler: (code, id) => `// ${id}\n${code}` },
  load: (id) => (id === "virtual" ? "export {}" : null),
} satisfies Driver<Plugin>;
type Banner = typeof banner;
type Rollup = [
  Said<Plugin, Banner>,
  Said<Plugin, With<Banner, { transform: { handler(code: string): string } }>>,
  Said<Plugin, With<Banner, { load: { handler(id: "virtual"): null } }>>,
  Said<Plugin, With<Banner, { load(id: string): number }>>,
];
//=> [true, "transform, handler, parameter 2 is missing", "load, handler, parameter 1 is too narrow", "load, the result does not fit"]
