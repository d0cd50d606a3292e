import { isMainThread, MessageChannel, Worker, workerData } from "node:worker_threads";
import type { Remote } from "match-args";
import { connect, serve } from "./comlink-remote.js";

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

export type RemoteDouble = Remote<Calculator>["double"];

if (!isMainThread) {
  serve(workerData, new Calculator());
} else {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL(import.meta.url), { workerData: port2, transferList: [port2] });
  const calculator = connect<Calculator>(port1);
  console.log((await calculator.double(21)).toFixed(1), (await calculator.double("ab")).toUpperCase());

  await calculator.preferences.set("digits", 3);
  const digits = await calculator.preferences.get("digits");
  console.log(`version ${await calculator.version}, a third is ${(await calculator.divide(1, 3)).toFixed(digits)}`);

  await calculator.divide(1, 0).catch((error: unknown) => console.log(`the worker threw ${error}`));
  await worker.terminate();
}
