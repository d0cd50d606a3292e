import type { Asyncify, AsyncMethods, Dispatch, Mapper, Remote } from "match-args";

interface Prefs {
  zoom: number;
  title: string;
}
interface Service {
  open(fd: number): "fd";
  open(path: string): "path";
  put(row: Date): 1;
  put(rows: Date[]): 1;
  pick<T>(items: T[]): T;
  pick(index: number): "index";
  same<T>(value: T): T;
  all<T extends string>(...names: T[]): T[];
  set<K extends keyof Prefs>(key: K, value: Prefs[K], note?: unknown): K;
  watch<K extends keyof Prefs>(key: K, listener?: (value: Prefs[K], ...older: Prefs[K][]) => void): K;
  either<K extends keyof Prefs>(key: K, listener: { (value: Prefs[K]): 1; (): 2 }): K;
  tag<K extends keyof Prefs>(key: K, tag: any, listener: (value: Prefs[K]) => void): K;
}
declare const call: Dispatch<Service>;
declare const api: Remote<Service>;

// A call that no overload takes is refused, whether or not another overload is generic.
// @ts-expect-error is not assignable to parameter
call("open", true);
// @ts-expect-error is not assignable to parameter
call("pick", true);
const picked = call("pick", 3);
//=> "index"

// A rest parameter of strings keeps its literals. Elsewhere the result holds for the literal and for its wider type.
const names = api.all("a", "b");
//=> Promise<("a" | "b")[]>
const widened = api.same({ kind: "a" });
//=> Promise<{ kind: string; }>

// The error names the value that goes with the key, or the keys if it is the key that is wrong.
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
api.set("zoom", "wide");
// @ts-expect-error Argument of type '"size"' is not assignable to parameter of type 'keyof Prefs'
api.set("size", 1);

// The key types the fixed parameters of a callback, even an optional one. A rest, an `any` and overloads stay as declared.
api.watch("zoom", (value, ...older) => {
  const got = [value, older] as const;
  //=> readonly [number, (string | number)[]]
});
const withoutListener = api.watch("zoom", undefined);
//=> Promise<"zoom">
api.tag("title", new Date(), (value) => {
  const got = value;
  //=> string
});
// @ts-expect-error is not assignable to parameter
api.either("zoom", (): 2 => 2);

// A namespace that may be missing stays so, and one that may be `null` must be awaited to find out.
declare const tree: Remote<{ maybe?: { run(): 1 }; nullable: { run(): 1 } | null }>;
const ran = tree.maybe?.run();
//=> Promise<1> | undefined
const awaited = (await tree.nullable)?.run();
//=> Promise<1> | undefined
// @ts-expect-error Property 'run' does not exist
tree.nullable.run();

// A mapper that changes nested values is applied to a generic method's promise, which loses its type parameter.
type Json<Value> = Value extends Date ? string : Value extends object ? { [K in keyof Value]: Json<Value[K]> } : Value;
interface AsJson extends Mapper {
  output: Json<this["input"]>;
}
declare const json: Remote<{ wrap<T>(value: T): Promise<{ value: T }> }, { values: AsJson }>;
const wrapped = json.wrap(new Date());
//=> Promise<{ value: unknown; }>

// A result that only the caller chooses stays theirs to choose, with its default.
interface Fetcher {
  loose<T = any>(path: string): T;
  strict<T>(path: string): Promise<T>;
  bounded<T extends object>(path: string): T[];
  untyped<T>(path: T): any;
}
declare const fetcher: Remote<Fetcher>, fetchBy: Dispatch<Fetcher>;
const defaults = [fetcher.loose("a"), fetcher.strict("a"), fetcher.bounded("a"), fetcher.untyped("a")] as const;
//=> readonly [Promise<any>, Promise<unknown>, Promise<object[]>, Promise<any>]
const chosen: Date = fetchBy("loose", "a");
// @ts-expect-error Type 'Promise<unknown>' is not assignable to type 'Promise<Date>'
const promised: Promise<Date> = fetchBy("strict", "a");

// An edit of a dispatcher with 20 methods is refused, with the limit and the way around it.
type Many = { [Name in `get${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4}`]: (name: Name) => Name };
declare const manyLater: Asyncify<Dispatch<Many>>, laterMany: Dispatch<AsyncMethods<Many>>;
// @ts-expect-error The limit is 19 methods for a Dispatch
manyLater("get00", "get00");
const ofMany = laterMany("get00", "get00");
//=> Promise<"get00">
