import assert from "node:assert/strict";
import { promisify } from "node:util";
import type * as m from "match-args";
import { defineWrapper, mirror } from "match-args";

// Each program here could be given a type that is false when it runs. A value is compared with what the call returns, and must
// also be of the call's type. A call that would go wrong must not compile, and is run to show that it does go wrong.

function gives<Type>(actual: Type, expected: NoInfer<Type>): void {
  assert.deepEqual(actual, expected);
}

function asyncify<F extends m.AnyFunction>(fn: F): m.Asyncify<F> {
  return (async (...args: never) => fn(...args)) as never;
}

const user = { id: 1, name: "Ada" };
type User = typeof user;

// Erased results.
const pick = <K extends keyof User>(key: K) => ({ [key]: user[key] }) as Pick<User, K>;
gives(await asyncify(pick)("id"), { id: 1 });
gives(await asyncify(<K extends keyof User>(key: K) => new Set([pick(key)]))("id"), new Set([{ id: 1 }]));
gives(await asyncify(<T extends object>(of: T) => Object.keys(of) as (keyof T)[])({ a: 1 }), ["a"]);
const flip = <T>(value: T) => (typeof value === "string" ? 1 : "a") as T extends string ? number : string;
gives(await asyncify(flip)("a"), 1);

// Erased parameters.
const set = asyncify(<K extends keyof User>(key: K, value: User[K]) => ({ ...user, [key]: value }).id.toFixed());
gives(await set("id", 2), "2");
// @ts-expect-error does not take these arguments together
await assert.rejects(set("id", "two"), TypeError);
const each = asyncify(<T>(items: T[], visit: (item: T) => void) => items.forEach(visit));
await assert.rejects(
  // @ts-expect-error does not take these arguments together
  each([1], (item: string) => item.trim()),
  TypeError,
);

// A callback that takes the place of an optional argument is never called.
function load(id: number, _options?: object, done?: (error: null, id: number) => void): void {
  done?.(null, id);
}
const loaded = promisify(load) as m.Promisify<typeof load>;
gives(await loaded(1, undefined), 1);
// @ts-expect-error Expected 2 arguments, but got 1
gives(await Promise.race([loaded(1), new Promise((resolve) => setImmediate(resolve, "unsettled"))]), "unsettled");

// Bodies.
const first = <T>(items: T[]) => items[0] as T;
// @ts-expect-error is not assignable to type 'T'
assert.equal(mirror(first, () => 42)(["a"]), 42);
gives(
  defineWrapper(
    (fn) =>
      (...args) =>
        JSON.parse(JSON.stringify(fn(...args))),
  )(() => new Date(0))(),
  "1970-01-01T00:00:00.000Z",
);
const frozen = defineWrapper(
  (fn) =>
    (...args) =>
      Object.freeze(fn(...args)),
)(() => [1])();
// @ts-expect-error Property 'push' does not exist
assert.throws(() => frozen.push(2), TypeError);

// Shapes.
type Sent<Value> = Value extends URL ? string : Value;
interface UrlAsText extends m.Shape {
  output: (...args: this["args"]) => Sent<this["returns"]>;
}
const send = <Value>(value: Value) => (value instanceof URL ? value.href : value) as Sent<Value>;
const sent = defineWrapper<UrlAsText>(
  (fn) =>
    (...args) =>
      send(fn(...args)),
);
gives(sent(first)([new URL("file:///a")]), "file:///a");
interface Replaced extends m.Shape {
  input: (box: { value: unknown }, ...args: this["args"]) => this["returns"];
}
const replaced = defineWrapper<Replaced>(
  (fn) =>
    (_, ...args) =>
      fn({ value: 42 }, ...args),
);
gives(replaced(<T>(box: { value: T }) => box.value)({ value: new Date() }), 42);

console.log("done");
