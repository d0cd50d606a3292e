import type { Asyncify, AsyncMethods, MatchArgs, PrependArgs, Reshape, Returns, Shape, WithThis } from "match-args";
import { matchArgsFF } from "match-args";
import type { Client } from "pg";

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
interface Bound extends Shape {
  input: (text: string, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}

// A parameter that erasure turns into `never`.
type Values<I> = I extends (infer Each)[] ? Each[] : never;
declare function query<I = any[]>(text: string, values?: Values<I>): Promise<object>;
declare function query(text: string, done: () => void): void;
type Query = typeof query;
declare const use: {
  async: Asyncify<Query>;
  later: Reshape<Query, Later>;
  bound: Reshape<Query, Bound>;
  method: WithThis<Query, {}>;
};
const queried = [
  matchArgsFF(query, () => true)("a", [1]),
  use.async("a", [1]),
  use.later("a", [1]),
  use.bound([1]),
  use.method("a", [1]),
] as const;
//=> readonly [boolean, Promise<object>, Promise<Promise<object>>, Promise<object>, Promise<object>]
const otherOverload = use.async("a", () => {});
//=> Promise<void>
type Computed = Returns<Query, ["a", [1]]>;
//=> Promise<object>
// @ts-expect-error is not assignable to parameter of type 'string'
use.async(1);
// @ts-expect-error No overload matches this call
use.async("a", 42);
// @ts-expect-error but got 3
use.async("a", [1], 2);

// The overload for those calls reads as the last one, and asks nothing more of an implementation.
type Last = [Parameters<Asyncify<Query>>, ReturnType<Asyncify<Query>>];
//=> [[text: string, done: () => void], Promise<void>]
export const implemented: MatchArgs<Query, number> = (text: string) => text.length;

declare const pluck: Asyncify<<T, K extends keyof T>(from: T, key: K) => T[K]>;
const plucked = pluck({ a: 1 }, "a");
//=> Promise<unknown>
// @ts-expect-error No overload matches this call
pluck({ a: 1 }, "b");

// A callback whose parameter depends on a type parameter.
declare const page: AsyncMethods<HTMLElement>;
const listening = page.addEventListener("click", (event: MouseEvent) => event.clientX);
//=> Promise<void>
// @ts-expect-error No overload matches this call
page.addEventListener("click", (event: string) => event);
type Each = <T>(items: T[], visit: (item: T) => void) => void;
declare const each: PrependArgs<Each, [trace: symbol]>;
type EachArgs = Parameters<typeof each>;
//=> [trace: symbol, items: unknown[], visit: (item: unknown) => void]
each(Symbol(), [1], (item: number) => item.toFixed());
export const typedByContext: Asyncify<Each> = async (items, visit) => items.forEach(visit);
declare const fixed: Asyncify<<T>(value: T, done: (error: Error | null) => void) => T>;
// @ts-expect-error Type 'null' is not assignable to type 'Error'
fixed(1, (error: Error) => error);

// A callback inside an options object.
declare const watch: Asyncify<{ <T>(options: { start: T; next: (value: T) => void }): 1; (): 2 }>;
const watching = watch({ start: 1, next: (value: number) => value.toFixed() });
//=> Promise<1>

declare const pg: AsyncMethods<Client>;
const counts = [pg.query("select $1", [1]), pg.query({ text: "select $1", values: [1] })].map(
  async (reply) => (await reply).rowCount,
);
//=> Promise<number | null>[]
