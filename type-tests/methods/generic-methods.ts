import { expectTypeOf } from "expect-type";
import type { AsyncMethods, Dispatch, Remote, Returns } from "match-args";
import type { Client } from "pg";

interface Prefs {
  zoom: number;
  title: string;
  theme: "dark" | "light";
  pinned: boolean;
  seen: Date | null;
  view: { mode: "grid" | "list" };
}
interface Store {
  get<K extends keyof Prefs>(key: K): Prefs[K];
  fetch<K extends keyof Prefs>(key: K): Promise<Prefs[K]>;
  history<K extends keyof Prefs>(key: K, limit?: number): Prefs[K][];
  set<K extends keyof Prefs>(key: K, value: Prefs[K]): void;
  setIn<K extends keyof Prefs>(scope: string, key: K, value: Prefs[K]): Prefs[K];
  watch<K extends keyof Prefs>(key: K, listener: (value: Prefs[K], at: Date) => void): void;
  make<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLElementTagNameMap[K] | null;
  echo<T>(value: T): T;
  first<T>(items: readonly T[]): T | undefined;
  map<T, U>(items: T[], each: (item: T) => U): U[];
  pluck<T, K extends keyof T>(from: T, key: K): T[K];
  same<T>(one: T, other: T): boolean;
  box<T>(value: T): { value: T };
  load<T>(path: string): T;
  find<T extends object = any>(path: string): T | undefined;
  all<T>(path: string, limit: T extends string ? 1 : 1): T[];
}
declare const store: Remote<Store>;
declare const call: Dispatch<Store>;

// A key picks its result.
const picked = [
  store.get("zoom"),
  store.get("seen"),
  store.get("pinned"),
  store.fetch("theme"),
  store.history("zoom"),
  store.setIn("a", "zoom", 1),
] as const;
//=> readonly [Promise<number>, Promise<Date | null>, Promise<boolean>, Promise<"dark" | "light">, Promise<number[]>, Promise<number>]
const elements = [store.make("canvas"), store.make("a")] as const;
//=> readonly [Promise<HTMLCanvasElement | null>, Promise<HTMLAnchorElement | null>]
declare const either: "zoom" | "seen";
const dispatched = [call("get", "zoom"), call("get", either), call("fetch", "pinned")] as const;
//=> readonly [number, number | Date | null, Promise<boolean>]
type Computed = [Returns<Store["get"], ["pinned"]>, Returns<Store["echo"], [Date]>, Returns<Store["load"], [string]>];
//=> [boolean, Date, unknown]

// And its value.
store.set("theme", "dark");
store.set("view", { mode: "grid" });
call("set", "pinned", true);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
store.set("zoom", "big");
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
call("set", "zoom", "big");
// @ts-expect-error The source does not take these arguments together
store.set("theme", "blue");
// @ts-expect-error The source does not take these arguments together
store.setIn("a", "zoom", "big");
// @ts-expect-error Argument of type '"size"' is not assignable to parameter of type 'keyof Prefs'
store.get("size");
// @ts-expect-error Expected 1 arguments, but got 2
store.get("zoom", 1);
// @ts-expect-error 'extra' does not exist in type
store.set("view", { mode: "grid", extra: 1 });
type Refused = Returns<Store["set"], ["zoom", "big"]>;
//=> MatchArgsError<"No overload takes these arguments. Pass a tuple that one of Args<F> accepts.">

// And its listener's parameter.
store.watch("title", (title, at) => expectTypeOf([title, at] as const).toEqualTypeOf<readonly [string, Date]>());
call("watch", "seen", (seen) => expectTypeOf(seen).toEqualTypeOf<Date | null>());
store.watch("theme", (theme: "dark" | "light") => theme);
// @ts-expect-error Type 'number' is not assignable to type 'string'
store.watch("zoom", (zoom: string) => zoom);

// A result follows its argument, widened as a direct call widens it.
const followed = [
  store.echo(new Date()),
  store.echo({ ids: [1, 2] }),
  store.first([new Date()]),
  store.map([1], (n) => n.toFixed()),
  store.pluck({ a: new Date() }, "a"),
] as const;
//=> readonly [Promise<Date>, Promise<{ ids: number[]; }>, Promise<Date | undefined>, Promise<string[]>, Promise<Date>]
const dispatchedEcho = call("echo", { a: "x" });
//=> { a: string; }
store.same({ a: 1 }, { a: 2 });
// @ts-expect-error The source does not take these arguments together
store.same(1, "a");

// What the compiler cannot confirm stays erased: wider, never narrower.
const wider = [store.get("theme"), store.box(1), store.all("a", 1)] as const;
//=> readonly [Promise<string>, Promise<{ value: unknown; }>, Promise<unknown[]>]

// A result that the caller chooses.
const chosen = [store.load<Prefs>("a"), store.load("a"), store.find<Date>("a")] as const;
//=> readonly [Promise<Prefs>, Promise<unknown>, Promise<Date | undefined>]
export const byContext: Prefs = call("load", "a");
const unchosen = call("load", "a");
//=> unknown
// @ts-expect-error The source's type parameters are erased here
store.echo<string>("a");

// `AsyncMethods` keeps the signatures that people implement.
declare const erased: AsyncMethods<Store>;
const set = erased.echo;
//=> (value: unknown) => Promise<unknown>

// Overloads that are generic take what their source takes.
declare const onPage: Dispatch<HTMLElement>;
onPage("addEventListener", "click", (event: MouseEvent) => event.clientX);
declare const pg: Dispatch<Client>;
const rows = pg("query", "select $1", [1]).then(({ rowCount }) => rowCount);
//=> Promise<number | null>

// One `Dispatch` serves for another as its methods do.
type Wide = { put(key: string | number): void; size(): number };
export const fewer = (wide: Dispatch<Wide>): Dispatch<{ put(key: string): void }> => wide;
// @ts-expect-error is not assignable to type 'Dispatch<Wide>'
export const narrower = (narrow: Dispatch<{ put(key: string): void; size(): number }>): Dispatch<Wide> => narrow;
// @ts-expect-error is not assignable to type 'Dispatch<Wide>'
export const other = (unrelated: Dispatch<{ open(): void }>): Dispatch<Wide> => unrelated;
