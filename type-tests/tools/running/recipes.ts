import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import ky from "ky";
import { defineWrapper } from "match-args";
import { ref } from "vue";
import { Panel, Store } from "./accessors.js";
import { bind } from "./bind.js";
import { call } from "./call.js";
import { within } from "./deadline.js";
import { debounce } from "./debounce.js";
import { Flaky } from "./decorator.js";
import { quietly } from "./every-method.js";
import { memoize } from "./memoize.js";
import { withId } from "./mixin.js";
import { Counting } from "./override.js";
import { read, trace } from "./pipe.js";
import { timed } from "./readme.js";
import { inRegion } from "./region.js";
import { plugins } from "./register.js";
import { withRetry } from "./retry.js";
import { spanned } from "./span.js";
import { throttle } from "./throttle.js";
import { timeout } from "./timeout.js";
import { tryCatch } from "./try-catch.js";
import { changes, watchLogged } from "./watch.js";

// The wrappers are the manual's own blocks, and those in match/inferred-uses. Each result is used as its type allows, and what the type refuses is shown
// to be missing at run time too.

const logged = defineWrapper(
  (fn, _label: string) =>
    function (...args) {
      return fn.apply(this, args);
    },
);

// node:fs/promises
assert.equal((await timed(readFile, "read")("notes.txt", "utf8")).value.trim(), "hello");
assert.equal((await withRetry(realpathSync, 1)(".", "buffer")).toString("utf8"), process.cwd());
const resolve = memoize(realpathSync);
assert.deepEqual([resolve(".").trim(), Buffer.isBuffer(resolve(".", "buffer"))], [process.cwd(), true]);
assert.equal(resolve(".", "buffer"), resolve(".", "buffer"));
assert.equal((await withRetry(readFile, 3)("notes.txt", "utf8")).toUpperCase(), "HELLO");
assert.equal((await withRetry(readFile, 3)("notes.txt")).readUInt8(0), 104);
assert.equal((await memoize(stat)("notes.txt", { bigint: true })).size + 1n, 6n);
assert.equal((await logged(readFile, "read")("notes.txt", "utf8")).length, 5);
const opened = tryCatch(readFile, String)("notes.txt", "utf8");
assert.equal(opened.ok && (await opened.value).trim(), "hello");

// Through a pipe.
assert.deepEqual([(await read("notes.txt", "utf8")).trim(), trace.at(-1)], ["hello", ["notes.txt", "utf8"]]);
assert.equal((await read("notes.txt")).readUInt8(0), 104);

// A promisified execFile, whose promise has a `child`.
const exec = promisify(execFile);
const retriedRun = withRetry(exec, 2)(process.execPath, ["-p", "6 * 7"]);
assert.equal((await retriedRun).stdout.trim(), "42");
// @ts-expect-error Property 'child' does not exist
assert.equal(retriedRun.child, undefined);
const loggedRun = logged(exec, "exec")(process.execPath, ["-p", "1"], { encoding: "buffer" });
assert.equal(typeof loggedRun.child.pid, "number");
assert.equal((await loggedRun).stdout.readUInt8(0), 49);

// ky, whose promise has a `json`. Nothing leaves the process: the stub answers every request.
let requests = 0;
const api = ky.create({
  retry: 0,
  fetch: async () => (++requests === 1 ? new Response("", { status: 503 }) : Response.json({ id: 7 })),
});
const retriedGet = withRetry(api.get, 3)<{ id: number }>("http://localhost/user");
// @ts-expect-error Property 'json' does not exist
assert.equal(retriedGet.json, undefined);
assert.equal((await (await retriedGet).json()).id.toFixed(), "7");
assert.equal(requests, 2);
assert.equal((await memoize(api.get)<{ id: number }>("http://localhost/user").json()).id, 7);

// Methods.
function add(this: { total: number }, step: number): number {
  this.total += step;
  return this.total;
}
const counter = {
  total: 0,
  logged: logged(add, "add"),
  memoized: memoize(add),
  caught: tryCatch(add, String),
  debounced: debounce(add, 1),
  retried: withRetry(async function (this: { total: number }) {
    return this.total;
  }, 2),
  bound: bind(function (this: { total: number }, request, step: number) {
    return request.rawHeaders.length + this.total + step;
  }, new IncomingMessage(new Socket())),
};
assert.deepEqual([counter.logged(1), counter.memoized(2), counter.memoized(2)], [1, 3, 3]);
assert.deepEqual(counter.caught(4), { ok: true, value: 7 });
counter.debounced(100);
counter.debounced(3);
await sleep(20);
assert.deepEqual([await counter.retried(), counter.bound(1)], [10, 11]);

counter.memoized.clear();
assert.equal(counter.memoized(2), 12);
const slowly = {
  total: 1,
  read: throttle({ interval: 1 })(async function (this: { total: number }) {
    return this.total;
  }),
};
assert.deepEqual(await Promise.all([slowly.read(), slowly.read()]), [1, 1]);
const flaky = new Flaky();
assert.deepEqual([(await flaky.echo("a")).toUpperCase(), flaky.calls], ["A", 3]);

// A timeout, accessors and a registry.
assert.equal((await timeout(readFile, 60_000)("notes.txt", "utf8")).trim(), "hello");
assert.equal((await timeout(Math.abs, 60_000)(-1)).toFixed(), "1");
await assert.rejects(timeout(() => new Promise(() => {}), 1)(), /No answer in 1 ms/);
const panel = new Panel();
assert.equal(panel.get("zoom"), undefined);
panel.prefs = new Store({ zoom: 1, theme: "dark" });
panel.set("zoom", 2, () => panel.set("theme", "light"));
assert.deepEqual([panel.get("zoom")?.toFixed(), panel.get("theme")?.toUpperCase()], ["2", "LIGHT"]);
assert.deepEqual(
  plugins.map((plugin) => plugin.transform("code", "id")),
  ["// id\ncode"],
);

// Spans, and wrappers that change the parameters.
let ended = 0;
const end = () => void ended++;
assert.deepEqual([spanned(realpathSync, end)(".").trim(), ended], [process.cwd(), 1]);
const reading = spanned(readFile, end)("notes.txt", "utf8");
assert.deepEqual([ended, (await reading).trim(), ended], [1, "hello", 2]);
assert.throws(() => spanned(realpathSync, end)("missing"));
assert.equal(ended, 3);

function locate(at: { region: string; id: number }): number;
function locate(at: { region: string; name: string }): string;
function locate(at: { region: string; id?: number; name?: string }) {
  return at.id ?? `${at.region}/${at.name}`;
}
assert.deepEqual(
  [inRegion(locate, "eu")({ id: 1 }).toFixed(), inRegion(locate, "eu")({ name: "a" }).trim()],
  ["1", "eu/a"],
);

const inTime = within((_id: string, deep?: boolean, signal?: AbortSignal) => [typeof deep, signal?.aborted], 1000);
assert.deepEqual(inTime("a", undefined), ["undefined", false]);
// @ts-expect-error Expected 2 arguments, but got 1
assert.deepEqual(inTime("a"), ["object", undefined]);

const lazily = defineWrapper(
  <A extends unknown[], R>(size: number, fn: (...args: A) => R) =>
    function* (...args: A) {
      for (let n = 0; n < size; n++) yield () => new Set([fn(...args)]);
    },
);
assert.deepEqual(
  [...lazily(1, realpathSync)(".", "buffer")].flatMap((each) => [...each()].map((path) => path.readUInt8())),
  [47],
);

// Limits: the compiler's own types for these bodies are untrue.
const anded: "yes" = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args) && ("yes" as const),
)(Math.abs)(0);
const spread: Date = defineWrapper((fn) => (...args) => ({ ...fn(...args) }))(() => new Date())();
assert.deepEqual([anded, spread instanceof Date], [0, false]);

// Whole objects, calls and classes.
const quiet = quietly({
  name: "a",
  size() {
    return this.name.length;
  },
  fail: (): Promise<string> => Promise.reject(new Error()),
  maybe: (fails: boolean): string | Promise<string> => (fails ? Promise.reject(new Error()) : "now"),
  parse: JSON.parse,
  resolve: realpathSync,
  Address: URL,
});
assert.deepEqual([new quiet.Address("file:///a").pathname, quiet.resolve.native(".")], ["/a", process.cwd()]);
const parsed = quiet.parse("1");
//=> any
const maybe = [quiet.maybe(false), quiet.maybe(true)];
//=> (string | Promise<string | undefined>)[]
assert.deepEqual([parsed, maybe[0], await maybe[1]], [1, "now", undefined]);
assert.deepEqual([quiet.name, quiet.size().toFixed(), (await quiet.fail())?.length], ["a", "1", undefined]);
assert.equal((await call(readFile, "notes.txt", "utf8")).trim(), "hello");
const home = new (withId(URL))("home", "file:///home");
assert.deepEqual([home.id, home.pathname], ["home", "/home"]);

const count = ref(1);
let doubled = 0;
watchLogged(
  count,
  (value) => {
    doubled = value * 2;
  },
  { flush: "sync" },
);
count.value = 4;
assert.deepEqual([changes, doubled], [[4], 8]);

const counting = new Counting();
assert.deepEqual([counting.save(new Date(5)).getTime(), counting.save([]).length, counting.saved], [5, 0, 2]);

console.log("done");
