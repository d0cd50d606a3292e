import assert from "node:assert/strict";
import { defineWrapper, type Shape } from "match-args";
import { wrapClient } from "./wrap-client.js";

// The recipe for a whole client. Each member is used as its type allows.

let wraps = 0;
const later = defineWrapper((fn, _ms: number) => {
  wraps++;
  return async function (...args) {
    return fn.apply(this, args);
  };
});
const seen: unknown[] = [];
const traced = defineWrapper(
  (fn) =>
    function (...args) {
      seen.push(args);
      return fn.apply(this, args);
    },
);

class Users {
  #names = ["Ada"];
  get size() {
    return this.#names.length;
  }
  find(index: number): string;
  find(name: string): number;
  find(what: number | string) {
    return typeof what === "number" ? this.#names[what] : this.#names.indexOf(what);
  }
}

class Client {
  #region = "eu";
  users = new Users();
  v1 = { admin: { ping: () => 1 }, limit: 5 };
  frozen = Object.freeze({ ping: () => 2 });
  sizes = new Map([["a", 1]]);
  started = new Date(5);
  settings = { tags: ["a"], nested: { depth: 1 } };
  ready = Promise.resolve(3);
  failure = new RangeError("far");
  ticks = (async function* () {
    yield 4;
  })();
  nothing = null;
  Users = Users;
  get region() {
    return this.#region;
  }
  set region(name: string) {
    this.#region = name;
  }
  where(this: Client) {
    return this.#region;
  }
}

const client = new Client();
const slow = wrapClient(client, later, 1);

// Namespaces, with #private fields.
assert.deepEqual(
  await Promise.all([slow.users.find(0).then((name) => name.trim()), slow.users.find("Ada").then(String)]),
  ["Ada", "0"],
);
assert.deepEqual([await slow.v1.admin.ping().then(String), await slow.frozen.ping().then(String)], ["1", "2"]);

// Getters, setters and a declared `this`.
slow.region = "us";
assert.deepEqual([slow.region, client.region, slow.users.size, await slow.where().then(String)], ["us", "us", 1, "us"]);

// Data is the client's own.
assert.deepEqual(
  [slow.sizes.get("a"), slow.started.getTime(), slow.v1.limit, slow.nothing, await slow.ready],
  [1, 5, 5, null, 3],
);
assert.ok(slow.settings === client.settings && slow.failure === client.failure);
assert.equal((await slow.ticks.next()).value, 4);
assert.equal(new slow.Users().find(0).trim(), "Ada");
assert.deepEqual([slow.toString().length, slow instanceof Client, Object.keys(slow)], [15, true, Object.keys(client)]);

// A method that is read twice is one function, until the client replaces it.
const [before, namespace, find] = [wraps, slow.users, slow.users.find];
assert.ok(find === slow.users.find && namespace === slow.users && wraps === before);
assert.equal(await find(0), "Ada");
client.v1.admin.ping = () => 6;
assert.equal(await slow.v1.admin.ping(), 6);

// Where nothing changes, the result is the client.
const same: Client = wrapClient(client, traced);
assert.deepEqual([same.users.find(0).trim(), seen], ["Ada", [[0]]]);

// What the wrapper adds to a function is there, and so is what the function had.
const counted = defineWrapper((fn) => {
  let calls = 0;
  return Object.assign(
    (...args: Parameters<typeof fn>) => {
      calls++;
      return fn(...args);
    },
    { calls: () => calls },
  );
});
const { users } = wrapClient(client, counted);
assert.deepEqual([users.find(0), users.find.calls()], ["Ada", 1]);
assert.equal(wrapClient({ get: Object.assign(() => 1, { version: 2 }) }, traced).get.version, 2);

// A shape's own `extra` is asked for.
interface Labelled extends Shape {
  extra: [label: string];
  output: (...args: this["args"]) => [string, this["returns"]];
}
const labelled = defineWrapper<Labelled>((fn, label) => (...args) => [label, fn(...args)]);
assert.deepEqual(wrapClient(client, labelled, "at").users.find(0)[0].trim(), "at");

// These would be untrue of some method.
const orNull = defineWrapper(
  <A extends unknown[], R>(fn: (...args: A) => Promise<R>) =>
    (...args: A) =>
      fn(...args).catch(() => null),
);
const orElse = defineWrapper(
  (fn, other: ReturnType<typeof fn>) =>
    (...args) =>
      fn(...args) ?? other,
);
const second = defineWrapper(<A extends unknown[], R>(_: string, fn: (...args: A) => R) => (...args: A) => [
  fn(...args),
]);
export function refused() {
  // @ts-expect-error Expected 3 arguments
  wrapClient(client, later);
  // @ts-expect-error Expected 3 arguments
  wrapClient(client, labelled);
  // @ts-expect-error This wrapper does not take every function
  wrapClient(client, orNull, 0);
  // @ts-expect-error Type 'number' is not assignable to type 'never'
  wrapClient(client, orElse, 0);
  // @ts-expect-error is not assignable to parameter of type
  wrapClient(client, second);
}

console.log("done");
