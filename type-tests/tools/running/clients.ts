import assert from "node:assert/strict";
import { mock } from "node:test";
import { defineWrapper } from "match-args";
import { watchClient } from "./watch-client.js";
import { wrapMethods } from "./wrap-methods.js";

// The two recipes for a client, on every kind of object that a proxy can get wrong.

const seen: PropertyKey[] = [];
const traced = (name: PropertyKey) =>
  defineWrapper(
    (fn) =>
      function (...args) {
        seen.push(name);
        return fn.apply(this, args);
      },
  );
const later = defineWrapper(
  (fn) =>
    async function (...args) {
      return fn.apply(this, args);
    },
);

/** Checks a result, which must be of the expected value's type, and the names that were traced since the last check. */
function check<Value>(expected: Value, names: PropertyKey[], actual: NoInfer<Value>): void {
  assert.deepEqual([actual, seen.splice(0)], [expected, names]);
}

class Client {
  #count = 1;
  static version = 2;
  readonly Kind = Date;
  readonly get = Object.assign((): number => this.#count, { cached: true });

  get count(): number {
    return this.#count;
  }
  set count(value: number) {
    this.#count = value;
  }
  get broken(): number {
    throw new RangeError("not connected");
  }
  find(id: number): number;
  find(name: string): string;
  find(key: number | string): number | string {
    return typeof key === "number" ? key + this.#count : key;
  }
  toJSON(): string {
    return "a client";
  }
}

// Private fields, accessors, a method's properties and a class.
const watched = watchClient(new Client(), traced);
watched.count = 2;
check([3, 2], ["find"], [watched.find(1), watched.count]);
check([true, true, true], [], [watched.get.cached, Object.is(watched.find, watched.find), watched instanceof Client]);
check(0, [], new watched.Kind(0).getTime());
check('"a client"', ["toJSON"], JSON.stringify(watched));
assert.throws(() => watched.broken, RangeError);
const some = wrapMethods(new Client(), ["find", "get"], () => later);
const results = [some.find(1), some.find("a"), some.get()] as const;
//=> readonly [Promise<number>, Promise<string>, Promise<number>]
check([2, "a", 1], [], await Promise.all(results));
assert.deepEqual(Object.keys(some), ["find", "get"]);

// A frozen client.
const frozen = Object.freeze({ one: () => 1 });
check(1, [], watchClient(frozen, traced).one());
check(2, ["find"], watchClient(Object.freeze(new Client()), traced).find(1));
check(1, ["one"], wrapMethods(frozen, ["one"], traced).one());

// A map.
const sizes = watchClient(new Map([["a", 1]]), traced);
check([1, 1], ["get"], [sizes.get("a") ?? 0, sizes.size]);
check([["a", 1]], [Symbol.iterator], [...sizes]);
check(true, [], await wrapMethods(new Map([["a", 1]]), ["has"], () => later).has("a"));

// A callable client.
const request = Object.assign((url: string) => url.length, { head: (url: string) => url });
check([1, "b"], ["()", "head"], [watchClient(request, traced)("a"), watchClient(request, traced).head("b")]);
check("b", [], await wrapMethods(request, ["head"], () => later).head("b"));

// A client that is itself a proxy, as tRPC's is.
const routeTo = (path: string[]): any =>
  new Proxy(() => {}, { get: (_, name) => routeTo([...path, String(name)]), apply: () => path.join(".") });
const routes: { ping(): string; users: { list(): string } } = routeTo([]);
check(["ping", "users.list"], ["ping"], [watchClient(routes, traced).ping(), watchClient(routes, traced).users.list()]);
check("ping", [], await wrapMethods(routes, ["ping"], () => later).ping());

// Two layers, in either order.
check(2, ["find", "find"], watchClient(watchClient(new Client(), traced), traced).find(1));
check("a", ["find"], await wrapMethods(watched, ["find"], () => later).find("a"));
check("a", ["find"], await watchClient(some, traced).find("a"));
check(2, ["find"], await wrapMethods(some, ["find"], traced).find(1));

// A test's spy on the result.
const spies = [mock.method(watched, "find"), mock.method(some, "find")];
check([3, 2], ["find"], [watched.find(1), await some.find(1)]);
assert.deepEqual(
  spies.map((spy) => spy.mock.callCount()),
  [1, 1],
);
mock.restoreAll();
check(3, ["find"], watched.find(1));

// A wrapper may be written in place.
const inPlace = wrapMethods(new Client(), ["find"], (name) =>
  defineWrapper(
    (fn) =>
      (...args) =>
        [name, fn(...args)] as const,
  ),
);
check(["find", "a"] as readonly ["find", string], [], inPlace.find("a"));

export function refused(client: Client): void {
  // @ts-expect-error Types of property 'count' are incompatible
  wrapMethods(client, ["count"], () => later);
  // @ts-expect-error is not assignable to type 'Wrapper<Shape, []>'
  watchClient(client, () => later);
  // @ts-expect-error Property 'toJSON' does not exist
  some.toJSON();
}

console.log("done");
