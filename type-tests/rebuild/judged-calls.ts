import type * as m from "match-args";

// Erased parameters take no call that the source refuses.

type Prefs = { zoom: number; title: string; theme: "dark" | "light" };
interface Store {
  get<K extends keyof Prefs>(key: K): Prefs[K];
  set<K extends keyof Prefs>(key: K, value: Prefs[K]): void;
}
declare const store: m.AsyncMethods<Store>, real: Store;
const taken = [store.set("zoom", 1), store.set("title", "a"), store.set("theme", "dark")];
//=> Promise<void>[]
// @ts-expect-error does not take these arguments together
store.set("zoom", "wide");
// @ts-expect-error does not take these arguments together
store.set("theme", "green");
export const passOn = <K extends keyof Prefs>(key: K, value: Prefs[K]) => store.set(key, value);
type Read = Parameters<typeof store.set>;
//=> [key: keyof Prefs, value: string | number]

// The type can be implemented, with annotations or without, and the implementation is checked.
export const plain: m.AsyncMethods<Store> = {
  get: async (key) => real.get(key),
  set: async (key, value) => real.set(key, value),
};
export const generic: typeof store.set = async <K extends keyof Prefs>(key: K, value: Prefs[K]) => real.set(key, value);
export const wide: typeof store.set = async (_key: string, _value: unknown) => {};
// @ts-expect-error Date
export const misused: typeof store.set = async (_key, value) => void ([value] satisfies Date[]);

// The key may come last, lie inside an argument, or decide a rest.
type Events = { move: [x: number]; say: [text: string] };
declare const places: m.AsyncMethods<{
  last<K extends keyof Prefs>(label: string, value: Prefs[K], key: K): void;
  inside<K extends keyof Prefs>(entry: { key: K; value: Prefs[K] }): void;
  listed<K extends keyof Prefs>(keys: K[], value: Prefs[K]): void;
  many<K extends keyof Prefs>(key: K, ...values: Prefs[K][]): void;
  emit<K extends keyof Events>(name: K, ...values: Events[K]): void;
  maybe<K extends keyof Prefs>(key: K, value?: Prefs[K], options?: { once: boolean }): void;
}>;
places.last("a", 1, "zoom");
// @ts-expect-error does not take these arguments together
places.last("a", "wide", "zoom");
places.inside({ key: "zoom", value: 1 });
// @ts-expect-error does not take these arguments together
places.inside({ key: "zoom", value: "wide" });
places.listed(["zoom"], 1);
// @ts-expect-error does not take these arguments together
places.listed(["zoom"], "wide");
places.many("zoom");
places.many("zoom", 1, 2);
// @ts-expect-error is not assignable to parameter of type
places.many("zoom", 1, "wide");
places.emit("move", 1);
// @ts-expect-error does not take these arguments together
places.emit("move", "a");
places.maybe("zoom");
places.maybe("zoom", 1, { once: true });
// @ts-expect-error does not take these arguments together
places.maybe("zoom", "wide");
// @ts-expect-error 'onse' does not exist
places.maybe("zoom", 1, { once: true, onse: true });

// The key is followed through an edit of the parameters, a shape, and a second edit.
interface Bound extends m.Shape {
  input: (user: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"][];
}
type Setter = Store["set"];
declare const before: m.PrependArgs<Setter, [trace: symbol]>, between: m.InsertArgs<Setter, 1, [at: Date]>;
declare const after: m.Callbackify<m.Asyncify<Setter>>,
  twice: m.WithReturn<m.Asyncify<Setter>, 1>,
  onDate: m.WithThis<Setter, Date>;
declare const bound: m.Reshape<<K extends keyof Prefs>(user: Date, key: K, value: Prefs[K]) => void, Bound>;
declare const saved: m.Promisify<
  <K extends keyof Prefs>(key: K, value: Prefs[K], done: (error: Error) => void) => void
>;
before(Symbol(), "zoom", 1);
// @ts-expect-error does not take these arguments together
before(Symbol(), "zoom", "wide");
between("zoom", new Date(), 1);
// @ts-expect-error does not take these arguments together
between("zoom", new Date(), "wide");
after("zoom", 1, () => {});
// @ts-expect-error does not take these arguments together
after("zoom", "wide", () => {});
twice("zoom", 1);
// @ts-expect-error does not take these arguments together
twice("zoom", "wide");
bound("zoom", 1);
// @ts-expect-error does not take these arguments together
bound("zoom", "wide");
saved("zoom", 1);
// @ts-expect-error does not take these arguments together
saved("zoom", "wide");
declare const dated: Date & { set: typeof onDate };
dated.set("zoom", 1);
// @ts-expect-error does not take these arguments together
dated.set("zoom", "wide");

// Among overloads, a call that the keyed one refuses goes on to the next, as it does in the source.
declare const overloaded: m.Asyncify<{
  (all: Prefs): "all";
  <K extends keyof Prefs>(key: K, value: Prefs[K]): "one";
  <K extends keyof Prefs>(key: K, value: Prefs[K], ms: number): "timed";
  (key: "title", value: unknown): "any";
}>;
const picked = [overloaded("zoom", 1), overloaded("zoom", 1, 5), overloaded("title", 1)] as const;
//=> readonly [Promise<"one">, Promise<"timed">, Promise<"any">]
// @ts-expect-error No overload matches this call
overloaded("zoom", "wide");
// @ts-expect-error does not take these arguments together
overloaded("zoom", "wide", 5);

// A callback may be narrower than the erased one, if it suits the other arguments.
interface Tools {
  sort: <T>(items: T[], order: (one: T, other: T) => number) => void;
}
declare const tools: m.AsyncMethods<Tools>, realTools: Tools;
tools.sort([new Date()], (one: Date, other: Date) => +one - +other);
tools.sort([1], (one, other) => String(one).localeCompare(String(other)));
// @ts-expect-error does not take these arguments together
tools.sort([1], (one: string, other: string) => one.localeCompare(other));
export const sorted = <T>(items: T[], order: (one: T, other: T) => number) => tools.sort(items, order);
export const made: m.AsyncMethods<Tools> = { sort: async (items, order) => realTools.sort(items, order) };
declare const page: m.AsyncMethods<HTMLElement>;
page.addEventListener("click", (event: MouseEvent) => event.x);
// @ts-expect-error No overload matches this call
page.addEventListener("click", (event: KeyboardEvent) => event.key);

// A rest that is a union of lists for one key.
type Api = { open: [fd: number] | [path: string, flags: "r"]; watch: [see: (size: number) => void]; close: [] };
declare const command: m.Asyncify<<K extends keyof Api>(name: K, ...args: Api[K]) => void>;
command("open", 1);
command("open", "a", "r");
command("close");
command("watch", (size) => size.toFixed());
// @ts-expect-error does not take these arguments together
command("watch", 1);
declare const dispatched: m.Asyncify<
  m.Dispatch<{ open(fd: number): 1; open(path: string, flags: "r"): 2; close(): 3 }>
>;
dispatched("open", "a", "r");
dispatched("close");
// @ts-expect-error No overload matches this call
dispatched("open", "a");
