import { isMainThread, parentPort, Worker } from "node:worker_threads";
import type { AsyncMethods } from "match-args";

type Request = { id: number; name: string; args: unknown[] };
type Reply = { id: number; value: unknown } | { id: number; error: unknown };

class Calculator {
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

function serve(service: object): void {
  parentPort?.on("message", async ({ id, name, args }: Request) => {
    try {
      parentPort?.postMessage({ id, value: await Reflect.apply(Reflect.get(service, name), service, args) });
    } catch (error) {
      parentPort?.postMessage({ id, error });
    }
  });
}

function connect<Service extends object>(worker: Worker): AsyncMethods<Service> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let nextId = 0;
  worker.on("message", (reply: Reply) => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  const send = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const id = nextId++;
      waiting.set(id, (reply) => ("error" in reply ? reject(reply.error) : resolve(reply.value)));
      worker.postMessage({ id, name, args } satisfies Request);
    });
  return new Proxy({} as AsyncMethods<Service>, {
    // Without a `then`, the client can itself be returned from an async function.
    get: (_, name) =>
      typeof name === "string" && name !== "then" ? (...args: unknown[]) => send(name, args) : undefined,
  });
}

export type RemoteDouble = AsyncMethods<Calculator>["double"];

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  const calculator = connect<Calculator>(worker);
  console.log((await calculator.double(21)).toFixed(1), (await calculator.double("ab")).toUpperCase());
  await calculator.divide(1, 0).catch((error: unknown) => console.log(`the worker threw ${error}`));
  await worker.terminate();
} else {
  serve(new Calculator());
}
