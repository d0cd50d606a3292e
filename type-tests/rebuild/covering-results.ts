import {
  type Asyncify,
  type AsyncMethods,
  forward,
  type PrependArgs,
  type Returns,
  type Shape,
  type Wrapper,
} from "match-args";

// An erased result holds what every call returns.

type User = { id: number; name: string };
interface Cell<in out Value> {
  value: Value;
}
declare const api: AsyncMethods<{
  one<K extends keyof User>(key: K): Pick<User, K>;
  many<K extends keyof User>(query: { select: K[] }): { rows: Pick<User, K>[] };
  flags<K extends "a" | "b">(...keys: K[]): Record<K, boolean>;
  keys<T extends object>(of: T): (keyof T)[];
  flip<T>(value: T): T extends string ? number : string;
  find<O extends { all?: boolean }>(options: O): O extends { all: true } ? User[] : User;
  set<K extends keyof User>(key: K): Set<Pick<User, K>>;
  cell<K extends keyof User>(keys: K[]): Cell<Pick<User, K>>[];
  get<K extends keyof User>(key: K): User[K];
  values<K extends keyof User>(key: K): Set<User[K]>;
  hold<T>(value: T): Cell<T>;
  strip<T extends User>(user: T): Omit<T, "id">;
  kept<K extends keyof User>(key: K): Promise<Pick<User, K>>;
}>;

const one = await api.one("id");
//=> { id?: number; name?: string; }
const many = await api.many({ select: ["id"] });
//=> { rows?: { id?: number; name?: string; }[]; }
const flags = await api.flags("a");
//=> { a?: boolean; b?: boolean; }
const keys = await api.keys({ a: 1 });
//=> (string | number | symbol)[]
const flipped = await api.flip("a");
//=> string | number
const found = await api.find({ all: true });
//=> unknown
const inside = [await api.set("id"), await api.cell(["id"])] as const;
//=> readonly [unknown, unknown[]]

// A result that is true as it is read stays so.
const unchanged = [await api.get("id"), await api.values("id"), await api.hold(1), await api.kept("id")] as const;
//=> readonly [string | number, Set<string | number>, Cell<unknown>, Pick<User, "id">]
const stripped = await api.strip({ id: 1, name: "a" });
//=> Omit<User, "id">

// So it is after an edit of the parameters, among overloads, and in `Returns`.
declare const traced: PrependArgs<<K extends keyof User>(key: K) => Pick<User, K>, [trace: symbol]>;
const picked = traced(Symbol(), "name");
//=> { id?: number; name?: string; }
declare function select(): User;
declare function select<K extends keyof User>(key: K): Pick<User, K>;
declare function select<K extends keyof User>(key: K, all: true): Set<Pick<User, K>>;
declare const selectLater: Asyncify<typeof select>;
const selected = [await selectLater(), await selectLater("id"), await selectLater("id", true)] as const;
//=> readonly [User, { id?: number; name?: string; }, unknown]
type Picked = Returns<<K extends keyof User>(key: K) => Pick<User, K>>;
//=> { id?: number; name?: string; }
const forwarded = forward(select)("id");
//=> unknown

// A result that is a promise in one branch alone does not pass for a promise.
type Read = <Sync>(path: string, sync: Sync) => Sync extends true ? string : Promise<string>;
type ReadLater = Asyncify<Read>;
//=> (path: string, sync: unknown) => Promise<string>
interface Later extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
declare const later: Wrapper<Later>, load: Read & ((id: number) => Promise<Date>);
const loaded = later(load)("a", true);
//=> Promise<string>
