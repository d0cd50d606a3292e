import assert from "node:assert/strict";
import { once } from "node:events";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isMainThread, MessageChannel, Worker, workerData } from "node:worker_threads";
import { connect, serve } from "./comlink-remote.js";

// Each row of the two tables under "Remote" in docs/proxies.md, over a real worker.

class Point {
  x = 1;
  length() {
    return this.x;
  }
}

class Service {
  tags = ["a"];
  started = new Date(5);
  sizes = new Map([["a", 1]]);
  nothing = null;
  files = { text: { count: 2, read: (name: string) => `${name}!` } };
  admin?: { reset(): number };
  audit?: { size(): number } = { size: () => 3 };
  note?: string;
  cursor: Point | null = new Point();
  spare: Point | null = null;
  close?(): void;
  ticks: AsyncIterable<number> = { [Symbol.asyncIterator]: () => this.count(2) };
  used: string[] = [];
  closed = 0;

  double(value: number): number;
  double(value: string): string;
  double(value: number | string) {
    return typeof value === "number" ? 2 * value : value + value;
  }
  use(name: string): this {
    this.used.push(name);
    return this;
  }
  async *count(to: number) {
    try {
      for (let n = 1; n <= to; n++) yield n;
    } finally {
      this.closed++;
    }
  }
  bytes() {
    return Buffer.from("a");
  }
  point() {
    return new Point();
  }
  home() {
    return new URL("file:///home");
  }
  failure() {
    return Object.assign(new RangeError("far"), { code: "E_FAR" });
  }
  copy(): Service | undefined {
    return new Service();
  }
  plain() {
    return { id: 1 };
  }
  uncloneable() {
    return { run() {} };
  }
  fail(): void {
    throw this.failure();
  }
  isAborted(signal: AbortSignal) {
    return signal.aborted;
  }
  hang() {
    return new Promise<void>(() => {});
  }
  each(visit: (n: number) => void) {
    visit(1);
  }
}

async function listOf<Item>(stream: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of stream) items.push(item);
  return items;
}

if (!isMainThread) {
  serve(workerData[0], new Service());
  serve(workerData[1], await import("node:path"));
} else {
  const [one, other] = [new MessageChannel(), new MessageChannel()];
  const ports = [one.port2, other.port2];
  const worker = new Worker(new URL(import.meta.url), { workerData: ports, transferList: ports });
  const api = connect<Service>(one.port1);
  assert.equal(await connect<typeof path>(other.port1).posix.join("a", "b"), path.posix.join("a", "b"));

  assert.deepEqual([(await api.double(2)).toFixed(), (await api.double("a")).trim()], ["4", "aa"]);
  assert.deepEqual(await (await (await api.use("a")).use("b")).used, ["a", "b"]);
  assert.deepEqual(
    [await listOf(api.ticks), await listOf(api.count(3))],
    [
      [1, 2],
      [1, 2, 3],
    ],
  );
  for await (const n of api.count(9)) if (n === 2) break;
  assert.equal(await api.closed, 3);
  assert.deepEqual([await api.files.text.read("a"), await api.files.text.count], ["a!", 2]);
  assert.deepEqual(
    [await api.tags, (await api.started).getTime(), (await api.sizes).get("a"), await api.nothing.then(String)],
    [["a"], 5, 1, "null"],
  );
  assert.deepEqual([await (await api.copy())?.double(1), await api.plain()], [2, { id: 1 }]);
  assert.deepEqual(
    [await (await api.cursor)?.length(), await api.spare, await (await api.files).text.count],
    [1, null, 2],
  );
  assert.deepEqual([await api.tags.catch(String), await api.count(1).next()], [["a"], { value: 1, done: false }]);
  for (const absent of [() => api.admin?.reset(), () => api.close?.(), () => api.note])
    await assert.rejects(async () => absent());
  assert.equal(await api.audit?.size(), 3);

  // A limit: these compile, and structured clone does not deliver what the types say.
  const bytes: Buffer = await api.bytes();
  assert.deepEqual([bytes instanceof Uint8Array, Buffer.isBuffer(bytes)], [true, false]);
  const point: Point = await api.point();
  assert.deepEqual([point.x, point.length], [1, undefined]);
  // Whether a URL is refused or arrives empty depends on the version of Node.
  assert.equal(
    await api.home().then(
      ({ href }) => href,
      () => undefined,
    ),
    undefined,
  );
  const failure = await api.failure();
  assert.deepEqual([failure instanceof RangeError, failure.message, failure.code], [true, "far", undefined]);
  await assert.rejects(
    api.each(() => {}),
    { name: "DataCloneError" },
  );
  await assert.rejects(api.uncloneable(), /Unserializable return value/);
  await assert.rejects(api.fail(), (error: Error) => error.name === "RangeError" && !("code" in error));
  assert.equal(await api.isAborted(AbortSignal.abort()), undefined);

  // A call that is waiting when the worker dies never settles, unless it races the worker's exit.
  const waiting = api.hang();
  const died = once(worker, "exit").then(() => "died");
  await worker.terminate();
  assert.equal(await Promise.race([waiting, setTimeout(50, "waiting")]), "waiting");
  assert.equal(await Promise.race([waiting, died]), "died");
  console.log("done");
}
