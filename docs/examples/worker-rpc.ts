import { isMainThread, parentPort, Worker } from "node:worker_threads";
import type { Remote } from "match-args";

type Request = { id: number; path: string[]; args: unknown[] | undefined };
type Reply = { id: number; value: unknown } | { id: number; error: unknown };

type Settings = { digits: number; unit: string };

class Preferences {
  readonly #values: Settings = { digits: 1, unit: "m" };

  get<Key extends keyof Settings>(key: Key): Settings[Key] {
    return this.#values[key];
  }

  set<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    this.#values[key] = value;
  }
}

class Calculator {
  readonly version = "1.0";
  readonly preferences = new Preferences();

  double(value: number): number;
  double(value: string): string;
  double(value: number | string): number | string {
    return typeof value === "number" ? value * 2 : value + value;
  }

  divide(dividend: number, divisor: number): number {
    if (divisor === 0) throw new RangeError("division by zero");
    return dividend / divisor;
  }
}

/** A request with arguments calls the member at its path, and one without reads it. */
function serve(service: object): void {
  parentPort?.on("message", async ({ id, path, args }: Request) => {
    try {
      const at = (names: string[]): any => names.reduce((owner, name) => Reflect.get(owner, name), service);
      const value = args ? await Reflect.apply(at(path), at(path.slice(0, -1)), args) : at(path);
      parentPort?.postMessage({ id, value });
    } catch (error) {
      parentPort?.postMessage({ id, error });
    }
  });
}

function connect<Service extends object>(worker: Worker): Remote<Service> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let nextId = 0;
  worker.on("message", (reply: Reply) => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  const send = (path: string[], args?: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const id = nextId++;
      waiting.set(id, (reply) => ("error" in reply ? reject(reply.error) : resolve(reply.value)));
      worker.postMessage({ id, path, args } satisfies Request);
    });
  // The client cannot know what a path leads to, so each can be extended, called or awaited.
  const proxyAt = (path: string[]): any =>
    new Proxy(() => {}, {
      apply: (_target, _receiver, args) => send(path, args),
      get(_target, name) {
        if (name !== "then" && name !== "catch" && name !== "finally") return proxyAt([...path, String(name)]);
        // Without a `then`, the client itself can be returned from an async function.
        if (path.length === 0) return undefined;
        const value = send(path);
        return value[name].bind(value);
      },
    });
  return proxyAt([]);
}

export type RemoteDouble = Remote<Calculator>["double"];

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  const calculator = connect<Calculator>(worker);
  console.log((await calculator.double(21)).toFixed(1), (await calculator.double("ab")).toUpperCase());

  await calculator.preferences.set("digits", 3);
  const digits = await calculator.preferences.get("digits");
  console.log(`version ${await calculator.version}, a third is ${(await calculator.divide(1, 3)).toFixed(digits)}`);

  await calculator.divide(1, 0).catch((error: unknown) => console.log(`the worker threw ${error}`));
  await worker.terminate();
} else {
  serve(new Calculator());
}
