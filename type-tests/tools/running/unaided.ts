import assert from "node:assert/strict";
import { MessageChannel } from "node:worker_threads";
import { createBirpc } from "birpc";
import { type Endpoint, expose, wrap } from "comlink";
import type { AsyncMethods, Remote } from "match-args";

// What comlink and birpc supply by themselves: the last two columns of the table under "Remote" in docs/proxies.md.

class Service {
  version = "1";
  note?: string;
  files = { read: (name: string) => `${name}!` };
  spare: Service["files"] | null = this.files;
  size = 2;

  double(value: number): number;
  double(value: string): string;
  double(value: number | string) {
    return typeof value === "number" ? 2 * value : value + value;
  }
  own() {
    return this.size;
  }
  self(): this {
    return this;
  }
  async *count() {
    yield 1;
  }
}

const one = new MessageChannel();
expose(new Service(), one.port1 as unknown as Endpoint);
const comlink = wrap(one.port2 as unknown as Endpoint) as unknown as Remote<Service>;
assert.deepEqual(
  [await comlink.double("a"), await comlink.own(), await comlink.files.read("a"), await comlink.version],
  ["aa", 2, "a!", "1"],
);
await assert.rejects(comlink.self(), /Unserializable/);
await assert.rejects(Promise.resolve(comlink.count()), /Unserializable/);
await assert.rejects(Promise.resolve(comlink.spare), /Unserializable/);
assert.deepEqual([comlink.note === undefined, await comlink.note], [false, undefined]);
// comlink takes `catch` for a method of the far side, and tries to send it the callback.
await assert.rejects(comlink.version.catch(String), { name: "DataCloneError" });
one.port1.close();

const other = new MessageChannel();
const over = (port: typeof other.port1) => ({
  post: (data: unknown) => port.postMessage(data),
  on: (listener: (data: unknown) => void) => void port.on("message", listener),
});
// Without `onGeneralError`, a result that cannot be cloned is an uncaught error on the far side.
createBirpc(new Service(), { ...over(other.port1), bind: "functions", onGeneralError: () => true });
const untyped: any = createBirpc({}, over(other.port2));
const birpc: AsyncMethods<Service> = untyped;
assert.deepEqual([await birpc.double(2), await birpc.own()], [4, 2]);
assert.deepEqual(
  [typeof (await untyped.version), untyped.files.read, typeof untyped.note],
  ["function", undefined, "function"],
);
await assert.rejects(birpc.self());
await assert.rejects(birpc.count());
other.port1.close();

console.log("done");
