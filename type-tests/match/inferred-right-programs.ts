import { EventEmitter } from "node:events";
import type { Args, AsyncMethods, Dispatch, Implements, Remote, ReshapeMethods } from "match-args";
import { defineWrapper, forward, matchArgsFF } from "match-args";

// One helper takes what another has made.

declare function open(fd: number): "fd";
declare function open(path: string): "path";
const later = defineWrapper(
  (fn) =>
    async (...args) =>
      fn(...args),
);
const logged = defineWrapper(
  (fn, _label: string) =>
    (...args) =>
      fn(...args),
);

// A wrapper that its library has defined already.
const again = [defineWrapper(later)(open)(1), defineWrapper(logged)(open, "a")(1)] as const;
//=> readonly [Promise<"fd">, "fd"]

// A method whose type parameters came from a call.
declare function orNone<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R | undefined;
const keys = { key: orNone(<K extends string>(name: K) => name) };
declare const keysLater: ReshapeMethods<typeof keys, typeof later>;
const key = keysLater.key("a");
//=> Promise<string | undefined>

// A contract that has room for more keys.
type Store = AsyncMethods<{ put<T extends { id: string }>(row: T): T }>;
type Checked = Implements<Store, { put<T extends { id: string }>(row: T): Promise<T> }>;
//=> true

// A generic method of a remote.
type Far = Remote<{ first<T>(items: T[]): T }>;
declare const far: Far, call: Dispatch<Far>;
const dispatched = call("first", [1]);
//=> Promise<number>
// @ts-expect-error is not assignable to parameter of type
call("first", 1);
const forwarded = matchArgsFF(far.first, (...args) => forward(far.first)(...args))([1]);
//=> Promise<number>
const listed = defineWrapper((fn) => (...args) => [fn(...args)])(far.first)([1]);
//=> Promise<number>[]

// A base class whose type parameter has a default.
class Bus extends forward(EventEmitter) {
  constructor(...args: Args<typeof EventEmitter>) {
    super(...args);
    this.emit("ready");
  }
}
declare class Cell<T = Date> {
  constructor(value?: T);
  value: T;
}
class Day extends forward(Cell) {}
class Count extends forward(Cell)<number> {}
const values = [new Day().value, new Count(1).value] as const;
//=> readonly [Date, number]

// A wrapper that takes only promises, and puts the awaited value in an object or a list.
declare function load(id: number): Promise<Date>;
declare function load(ids: number[]): Promise<Date[]>;
const timed =
  <A extends unknown[], R>(fn: (...args: A) => Promise<R>) =>
  async (...args: A) => ({ value: await fn(...args), ms: 1 });
const twice =
  <A extends unknown[], R>(fn: (...args: A) => Promise<R>) =>
  async (...args: A) => [await fn(...args), await fn(...args)];
const loaded = [await defineWrapper(timed)(load)([1]), await defineWrapper(twice)(load)(1)] as const;
//=> readonly [{ value: Date[]; ms: number; }, Date[]]

// A result that the plain wrapper widens.
declare function stable<F extends (...args: any[]) => any>(fn: F): (...args: Parameters<F>) => ReturnType<F>;
const text = defineWrapper(stable)((count: number) => `${count}`)(1);
//=> string
