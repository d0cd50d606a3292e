import type { MirrorMethods } from "match-args";

/** A stand-in for `target` that logs each method call, in its namespaces too. */
function traced<Target extends object>(target: Target, path = ""): MirrorMethods<Target, { deep: true }> {
  // `Proxy` is typed as its first argument, so that is where the type goes.
  return new Proxy({} as MirrorMethods<Target, { deep: true }>, {
    get(_, key) {
      const member: unknown = Reflect.get(target, key);
      const name = path + String(key);
      if (typeof member !== "function")
        return typeof member === "object" && member !== null ? traced(member, `${name}.`) : member;
      return (...args: unknown[]): unknown => {
        const result: unknown = Reflect.apply(member, target, args);
        console.log(`${name}(${args.join(", ")}) -> ${String(result)}`);
        return result;
      };
    },
  });
}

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

const { inventory } = traced({ shop: { inventory: new Inventory() } }).shop;
inventory.add("bolt", 3);
inventory.add("nut");
export const count = inventory.count;
count("bolt").toFixed();
count().join();
