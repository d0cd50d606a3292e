import assert from "node:assert/strict";
import { MessageChannel, parentPort, Worker } from "node:worker_threads";
import type { Remote } from "match-args";
import { connect, serve } from "./worker-transport.js";

// Every call settles, over a message channel and over a real worker. Node ends with an error if one never does.

class Missing extends Error {
  override name = "Missing";
}

class Service {
  get broken(): number {
    throw new Error("no reading");
  }
  get late(): Promise<number> {
    return Promise.reject(new Error("too late"));
  }
  ping() {
    return 1;
  }
  hang() {
    return new Promise<void>(() => {});
  }
  cause(): void {
    throw new Error("x", { cause: { retry() {} } });
  }
  abort(): void {
    AbortSignal.abort().throwIfAborted();
  }
  subclass(): void {
    throw new Missing("gone");
  }
  text(): void {
    throw "plain";
  }
  nothing(): void {
    throw undefined;
  }
  bare(): void {
    throw Object.create(null);
  }
  symbol() {
    return Symbol("a");
  }
  arrow() {
    return new (class {
      run = () => 1;
    })();
  }
  returned() {
    return new Missing("gone");
  }
  async *stream() {
    yield 1;
    throw new Error("midway", { cause: () => {} });
  }
  neverOpens() {
    return new Promise(() => {}) as unknown as AsyncGenerator<number, void>;
  }
  exit() {
    process.exit(3);
  }
  crash() {
    setTimeout(() => {
      throw new Error("boom");
    });
    return this.hang();
  }
}

async function fails(call: Promise<unknown>, expected: RegExp): Promise<void> {
  const error = await call.then(
    () => "no failure",
    (thrown) => thrown,
  );
  assert.ok(error instanceof Error);
  assert.match(`${error.name}: ${error.message}`, expected);
}

async function survivesFaults(api: Remote<Service>): Promise<void> {
  await fails(api.cause(), /^Error: x$/);
  await fails(api.abort(), /^AbortError: .*aborted/);
  await fails(api.subclass(), /^Missing: gone$/);
  await fails(api.text(), /^Error: plain$/);
  await fails(api.nothing(), /^Error: undefined$/);
  await fails(api.bare(), /cannot be described/);
  await fails(api.symbol(), /^DataCloneError: .*could not be cloned/);
  await fails(api.arrow(), /^DataCloneError: .*could not be cloned/);
  await fails(api.broken, /no reading/);
  await fails(api.late, /too late/);
  const stream = api.stream();
  await stream.next();
  await fails(stream.next(), /midway/);
  assert.deepEqual([(await api.returned()).name, await api.ping()], ["Error", 1]);
}

async function endsWith(api: Remote<Service>, end: () => unknown, expected: RegExp): Promise<void> {
  const waiting = fails(api.hang(), expected);
  await api.neverOpens().return();
  await end();
  await waiting;
  await fails(api.ping(), expected);
  await fails(api.stream().next(), expected);
}

if (parentPort) {
  serve(parentPort, new Service());
} else {
  for (const side of ["port1", "port2"] as const) {
    const channel = new MessageChannel();
    serve(channel.port1, new Service());
    const api = await connect<Service>(channel.port2);
    channel.port2.postMessage(null);
    await survivesFaults(api);
    await endsWith(api, () => channel[side].close(), /port was closed/);
  }

  const start = () => new Worker(new URL(import.meta.url));
  const worker = start();
  const api = await connect<Service>(worker);
  await survivesFaults(api);
  await endsWith(api, () => worker.terminate(), /exited with code 1/);
  const exiting = await connect<Service>(start());
  await endsWith(exiting, () => fails(exiting.exit(), /code 3/), /code 3/);
  const crashing = await connect<Service>(start());
  await endsWith(crashing, () => fails(crashing.crash(), /failed: boom/), /failed: boom/);

  await fails(connect(new Worker("", { eval: true })), /exited with code 0/);

  // A module, as a service, has no prototype.
  const { port1, port2 } = new MessageChannel();
  serve(port1, Object.assign(Object.create(null), { list: () => [1] }));
  assert.deepEqual(await (await connect<{ list(): number[] }>(port2)).list(), [1]);
  port1.close();
  console.log("done");
}
