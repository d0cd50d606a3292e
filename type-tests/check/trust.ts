import type { EventEmitter } from "node:events";
import type {
  AnyFunction,
  Assert,
  AsyncMethods,
  Compatible,
  Driver,
  Implements,
  MapMethods,
  Mapper,
  MirrorMethods,
  Passes,
} from "match-args";
import { conform } from "match-args";

// No false alarm.
interface Cache {
  get(key: string, options?: { ttl: number }): string;
  or<T>(fallback: T): T;
  has(value: unknown): value is string;
}
declare const get: Cache["get"];
const cache = {
  get: (key, options) => key + options?.ttl,
  or: (fallback) => fallback,
  has: (value): value is string => !value,
} satisfies Driver<Cache>;
conform(get, (key, options) => key + options?.ttl);
conform(get)((key, options) => key + options?.ttl);
conform<Cache["get"]>()((key, options) => key + options?.ttl);
declare class Memory<Value> {
  constructor(url: string, each?: (value: Value) => void);
  get(): Value;
}
type Sound = [
  Implements<Cache, typeof cache>,
  Implements<Cache, Driver<Cache>>,
  Implements<EventEmitter, Driver<EventEmitter>>,
  Implements<new (url: string, each: (value: string) => void) => { get(): string }, typeof Memory>,
  Implements<{ (app: string): void; name: string }, (app: string) => void>,
][number];
//=> true
declare class Repository {
  id: 1;
  extend<C>(custom: C & ThisType<this & C>): this & C;
}
declare class TreeRepository extends Repository {
  roots: 1;
}
export const repository = (tree: TreeRepository): Driver<Repository> => tree;
type Finder = { find(id: number): 1; find(this: Date, name: string): 2 };
declare class Index {
  find(this: Index, id: number): 1;
  find(this: Date, name: string): 2;
}
export const finder = (index: Index): Driver<Finder> => index;

type Plugin = { (app: string): void; id: string };
// @ts-expect-error Type '{ id: string; }' is not assignable
export const uncallable: Driver<Plugin> = { id: "a" };
export const installed = (plugin: Driver<Plugin>, Type: Driver<typeof Date>) => [plugin("app"), new Type(1).getTime()];

// One use of a type serves for another only member by member.
type Wide = { put(key: string | number): void };
type Narrow = { put(key: string): void };
interface Listed extends Mapper {
  output: this["input"][];
}
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const driver = (narrow: Driver<Narrow>): Driver<Wide> => narrow;
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const remote = (narrow: AsyncMethods<Narrow>): AsyncMethods<Wide> => narrow;
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const mapped = (narrow: MapMethods<Narrow, Listed>): MapMethods<Wide, Listed> => narrow;
export const widened = (wide: AsyncMethods<Wide>): AsyncMethods<Narrow> => wide;
// A mirror is the method itself, and so is compared both ways; `Driver` makes it strict.
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const mirrored = (narrow: MirrorMethods<Narrow>): Driver<MirrorMethods<Wide>> => narrow;

// Never weaker than the compiler.
declare class Secret {
  private key: 1;
  open(): this;
}
declare abstract class Base {}
type Said<Contract extends object, Candidate extends object, Options extends object = {}> =
  Implements<Contract, Candidate, Options> extends { "match-args mismatch": infer Message }
    ? Message
    : "not one mismatch";
type Refused = [
  Said<{ get: { (id: string): void; cancel(): void } }, { get(id: string): void }>,
  Said<Record<string, number>, Record<string, string>>,
  Said<Record<string, (id: 1 | 2) => void>, Record<string, { m(id: 1): void }["m"]>>,
  Said<Record<string, () => void>, Date & {}>,
  Said<{ onStart?(name: string): void }, { onstart(name: string): void }>,
  Said<Secret, { open(): Secret }>,
  Said<new () => object, typeof Base>,
  Said<new <T>(value: T) => { value: T }, new (value: unknown) => { value: unknown }>,
  Said<{ f<T>(item: T, extra: any): T }, { f<T>(item: T, extra: string): T }>,
];
//=> ["get, cancel is missing", "[string] does not fit", "[string], parameter 1 is too narrow", "not one mismatch", "onStart is missing, as is every other member", "a private or protected member is missing. Extend the contract's class", "the constructor is abstract", "the constructor, type parameters do not fit", "f, parameter 2 is too narrow"]
interface NoIndex {
  a: number;
}
type WithoutIndex = Said<Record<string, number>, NoIndex>;
//=> "[string] is missing. Declare the index signature"

// Only the overload that a call picks can serve it.
type Picked = [
  Said<{ f(): void; f(a: string | number): void }, { f(): void; f(a: string): void }, { allowUnused: true }>,
  Said<{ f(a: string): 1 }, { f(a: unknown): 2; f(a: string): 1 | 2; f(a: "x" | "y"): 1 }>,
  Said<{ f(a: "x"): 1 }, { f(a: "x", b?: 1): 2; f(a: "x" | "y"): 1 }>,
];
//=> ["f, overload 2, parameter 1 is too narrow", "f, the result does not fit", "f, the result does not fit"]
type ByLiteral = Implements<{ f(a: "x"): 1 }, { f(a: string): 2; f(a: "x"): 1 }>;
//=> true

// What a driver may leave unread.
type Optional = { allowUnused: "optional" };
type Excused = [
  Implements<{ copy(deep?: boolean): void }, { copy(): void }, Optional>,
  Implements<{ get(key: string, options: { ttl?: number }): void }, { get(key: string): void }, Optional>,
  Implements<{ get(key: string, options: Record<string, any>): void }, { get(key: string): void }, Optional>,
  Implements<{ get(options: { key: string; ttl?: number }): void }, { get(options: { key: string }): void }, Optional>,
][number];
//=> true
type CarriesData = [
  Said<{ set(key: string, value: string, options?: {}): void }, { set(key: string): void }, Optional>,
  Said<{ set(key: string, value: any): void }, { set(key: string): void }, Optional>,
  Said<{ set(options: { key: string; value: 1 }): void }, { set(options: { key: string }): void }, Optional>,
  Said<{ remove(...keys: string[]): void }, { remove(): void }, Optional>,
];
//=> ["set, parameter 2 is missing", "set, parameter 2 is missing", "set, parameter 1, option value is missing", "remove, parameter 1 must be a rest parameter"]

// One mistake gives one message, about the right place.
declare class Accounts extends EventEmitter {
  get(id: string): string;
}
declare class WrongAccounts extends EventEmitter {
  get(id: string): number;
}
type OneMistake = Implements<Accounts, WrongAccounts>;
//=> Mismatch<"get, the result does not fit", [expected: string, actual: number]>
type Emitter = { on(type: string, listener: (() => void) | null): void };
type Ending = { on(type: "end", listener: () => void): void; on(type: string, listener: () => void): void; on(): void };
type Closest = Said<Emitter, Ending>;
//=> "on, parameter 2 is too narrow"
type Real = typeof import("node:fs/promises");
type Broken = Omit<Real, "rm" | "cp" | "open" | "link" | "stat"> &
  Record<"rm" | "cp" | "open" | "link" | "stat", (path: 1) => never>;
// @ts-expect-error Mismatches<…rm, parameter 1 is too narrow
export type FirstCause = Assert<Implements<Real, Broken>>;
// @ts-expect-error Mismatches<…stat, overload 1, parameter 1 is too narrow
export type LastCause = Assert<Implements<Real, Broken>>;

// Below the top level.
type Deep = { deep: true };
type Users = { get(id: string | number): void };
type FewerUsers = { get(id: string): void };
type Hook = (code: string, id: string) => string;
interface Link<Store> {
  next?: Link<Store>;
  all(): Link<Store>[];
  store: Store;
}
interface Growing<Value> {
  wrap(): Growing<Value[]>;
  value: Value;
}
type Nest<Inner> = { a: { b: { c: Inner } } };
type Paths = [
  Said<{ users: Users }, { users: FewerUsers }, Deep>,
  Said<{ users: Users }, { users: {} }, Deep>,
  Said<{ limits: { most: number } }, { limits: { most: string } }, Deep>,
  Said<{ connect(): Promise<Users> }, { connect(): Promise<FewerUsers> }, Deep>,
  Said<{ use(users: FewerUsers): void }, { use(users: Users): void }, Deep>,
  Said<{ transform?: Hook | { handler: Hook } }, { transform: { handler(code: string): string } }, Deep>,
  Said<{ hooks: Hook | Hook[] }, { hooks: ((code: string) => string)[] }, Deep>,
  Said<Link<Users>, Link<FewerUsers>, Deep>,
  Said<Nest<Nest<Nest<Nest<Users>>>>, Nest<Nest<Nest<Nest<FewerUsers>>>>, Deep>,
];
//=> ["users, get, parameter 1 is too narrow", "users, get is missing", "limits, most does not fit", "connect, the result, get, parameter 1 is too narrow", "use, parameter 1, get, parameter 1 is too narrow", "transform, handler, parameter 2 is missing", "hooks, an element, parameter 2 is missing", "store, get, parameter 1 is too narrow", "a, b, c, a, b, c, a, b, c, a, b, c, get, parameter 1 is too narrow"]
type InResult = Compatible<() => Users, () => FewerUsers, Deep>;
//=> Mismatch<"the result, get, parameter 1 is too narrow", [expected: string | number, actual: string]>
type DeepAndSound = [
  Implements<{ users: FewerUsers; connect(): Promise<FewerUsers> }, { users: Users; connect(): Promise<Users> }, Deep>,
  Implements<Growing<number>, Growing<1>, Deep>,
  Implements<{ sizes: Map<string, number> }, { sizes: Map<string, 1> }, Deep>,
  Implements<HTMLElement, HTMLDivElement, Deep>,
  Implements<Node, Text, Deep>,
  Implements<Document, XMLDocument, Deep>,
  Passes<Implements<{ users: Users }, { users: FewerUsers }>>,
][number];
//=> true

// A check may stand in a parameter's type, where the compiler meets it unresolved.
declare function register<Candidate extends object>(
  driver: Candidate,
  verdict: Implements<Cache, Candidate, Usual>,
): Candidate;
declare function replace<Fn extends AnyFunction>(
  fn: Fn & (Compatible<Cache["get"], Fn, Deep> extends true ? unknown : never),
): Fn;
type Usual = Optional & Deep;
register(cache, true);
replace((key: unknown, options?: object) => "");
// @ts-expect-error Argument of type 'boolean' is not assignable to parameter of type 'Mismatch<"has is missing"
register({ get, or: cache.or }, true);
