import { existsSync, mkdtempSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Assert, Driver, Implements, Mates } from "match-args";
import type { Storage } from "./storage.js";

const entries = new Map<string, string>();

// `satisfies` gives the parameters their types, and `Driver` refuses narrower ones.
const memory = {
  name: "memory",
  async put(key, value, options?): Promise<boolean> {
    if (entries.has(String(key)) && !options?.overwrite) return false;
    entries.set(String(key), value);
    return true;
  },
  async get(key) {
    return entries.get(String(key));
  },
} satisfies Driver<Storage>;

class Disk implements Driver<Storage> {
  readonly name = "disk";
  readonly #folder = mkdtempSync(join(tmpdir(), "match-args-"));

  #path(key: string | number): string {
    return join(this.#folder, `${encodeURIComponent(key)}.txt`);
  }

  async put(key: string | number, value: string, options?: { overwrite?: boolean }): Promise<boolean> {
    if (existsSync(this.#path(key)) && !options?.overwrite) return false;
    await writeFile(this.#path(key), value);
    return true;
  }

  async get(key: string | number): Promise<string | undefined> {
    return existsSync(this.#path(key)) ? readFile(this.#path(key), "utf8") : undefined;
  }

  async close(): Promise<void> {
    await rm(this.#folder, { recursive: true });
  }
}

const mock = {
  name: "mock",
  put: async (_key: string | number, _value: string, _options?: { overwrite?: boolean }): Promise<boolean> => true,
  get: async (_key: string | number): Promise<string | undefined> => "canned",
};

// `Implements` also finds a parameter that was left out, and `Mates` holds the mock to the real drivers.
export type Checks = [
  Assert<Implements<Storage, typeof memory>>,
  Assert<Implements<Storage, Disk>>,
  Assert<Mates<{ memory: typeof memory; disk: Omit<Disk, "close">; mock: typeof mock }>>,
];

const drivers: Storage[] = [memory, new Disk(), mock];
for (const driver of drivers) {
  await driver.put(1, "first");
  const replaced = await driver.put(1, "second");
  console.log(`${driver.name}: replaced ${replaced}, holds "${await driver.get(1)}"`);
  await driver.close?.();
}
