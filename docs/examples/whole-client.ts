import { defineWrapper } from "match-args";
import { wrapClient } from "./wrap-client.js";

const traced = defineWrapper(
  (fn, label: string) =>
    function (...args) {
      const result = fn.apply(this, args);
      console.log(`${label}(${args.join(", ")}) -> ${String(result)}`);
      return result;
    },
);

class Inventory {
  readonly #counts = new Map<string, number>();

  add(item: string, count = 1): number {
    this.#counts.set(item, (this.#counts.get(item) ?? 0) + count);
    return this.count(item);
  }

  count(): string[];
  count(item: string): number;
  count(item?: string): string[] | number {
    return item === undefined ? [...this.#counts].map((entry) => entry.join(": ")) : (this.#counts.get(item) ?? 0);
  }
}

const shop = wrapClient({ opened: new Date(0), inventory: new Inventory() }, traced, "shop");

// A tracer changes no type, so this is still an Inventory.
const inventory: Inventory = shop.inventory;
inventory.add("bolt", 3);
export const count = inventory.count;
count("bolt").toFixed();
console.log(`open since ${shop.opened.getUTCFullYear()}`);
