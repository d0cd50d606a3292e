import { defineWrapper } from "match-args";
import { watchClient } from "./watch-client.js";
import { wrapMethods } from "./wrap-methods.js";

/** A client with overloads like those of ioredis. Its first `pop` fails. */
class Queue {
  readonly #jobs: string[] = [];
  #pops = 0;

  push(...jobs: string[]): number {
    return this.#jobs.push(...jobs);
  }

  pop(): Promise<string | null>;
  pop(count: number): Promise<string[]>;
  async pop(count?: number): Promise<string[] | string | null> {
    if (this.#pops++ === 0) throw new Error("connection reset");
    return count === undefined ? (this.#jobs.shift() ?? null) : this.#jobs.splice(0, count);
  }

  size(): number {
    return this.#jobs.length;
  }
}

const traced = (name: PropertyKey) =>
  defineWrapper(
    (fn) =>
      function (...args) {
        console.log(`trace: ${String(name)}(${args.join(", ")})`);
        return fn.apply(this, args);
      },
  );

const retried = (name: string) =>
  defineWrapper(
    (fn) =>
      async function (...args) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          console.log(`${name} failed, so it is tried again: ${error}`);
          return await fn.apply(this, args);
        }
      },
  );

// A tracer changes no type, so this is still a Queue.
const queue: Queue = watchClient(new Queue(), traced);
queue.push("a", "b", "c");

export const { pop, size } = wrapMethods(queue, ["pop", "size"], retried);
console.log(`popped ${(await pop(2)).join(" and ")}, which leaves ${await size()}`);
