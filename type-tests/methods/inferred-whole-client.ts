import { type AnyFunction, defineWrapper, type ReshapeMethods, type Shape, type Wrapper } from "match-args";

const retry = defineWrapper(
  (fn, _tries: number) =>
    async function (...args) {
      return fn.apply(this, args);
    },
);
const quiet = defineWrapper(
  (fn) =>
    async function (...args) {
      try {
        return await fn.apply(this, args);
      } catch {
        return undefined;
      }
    },
);
const traced = defineWrapper(
  (fn) =>
    function (...args) {
      return fn.apply(this, args);
    },
);

interface Client {
  status: "ready" | "closed";
  get(key: string): Promise<string>;
  get(key: number): Promise<number>;
  query<Row>(text: string): Promise<Row[]>;
  query<Row>(text: string, done: (rows: Row[]) => void): void;
  on(event: "close", listener: () => void): void;
  close?(): boolean;
  files: { size: number; read(path: string): Uint8Array; read(path: string, encoding: "utf8"): string };
}

// An inferred wrapper.
declare const retried: ReshapeMethods<Client, typeof retry, { deep: true; others: "keep" }>;
const calls = [
  retried.get(1),
  retried.query<Date>("select 1"),
  retried.files.read("a", "utf8"),
  retried.close?.(),
] as const;
//=> readonly [Promise<number>, Promise<Date[]>, Promise<string>, Promise<boolean> | undefined]
const data = [retried.status, retried.files.size] as const;
//=> readonly ["ready" | "closed", number]

// Without options, data and namespaces are left out.
declare const quieted: ReshapeMethods<Client, typeof quiet>;
const rows = await quieted.query<Date>("select 1");
//=> Date[] | undefined
// @ts-expect-error Property 'status' does not exist
quieted.status;
// @ts-expect-error Property 'files' does not exist
quieted.files;

// A written wrapper that takes only promises. What it does not take stays as it is, or is an error.
const orNull = defineWrapper(
  <A extends unknown[], R>(fn: (...args: A) => Promise<R>) =>
    (...args: A) =>
      fn(...args).catch(() => null),
);
declare const caught: ReshapeMethods<Client, typeof orNull, { others: "keep" }>;
const kept = [await caught.get("a"), caught.on("close", () => {})] as const;
//=> readonly [string | null, void]
declare const strict: ReshapeMethods<Client, typeof orNull>;
// @ts-expect-error No overload of the source fits
strict.on("close", () => {});

// A declared wrapper, and one that takes its source second.
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
declare const listed: ReshapeMethods<Client, Wrapper<Listed, [times: number]>>;
const spanned = defineWrapper(<A extends unknown[], R>(_name: string, fn: (...args: A) => R) => (...args: A) => ({
  value: fn(...args),
}));
declare const spans: ReshapeMethods<Client, typeof spanned>;
const others = [listed.get("a"), spans.get(1)] as const;
//=> readonly [Promise<string>[], { value: Promise<number>; }]

// What a wrapper adds to a function is on each method.
const memoize = defineWrapper((fn) =>
  Object.assign((...args: Parameters<typeof fn>) => fn(...args), { clear: () => Date.now() }),
);
declare const memoized: ReshapeMethods<Client, typeof memoize, { others: "keep" }>;
const cleared = [memoized.query<Date>("a"), memoized.query.clear()] as const;
//=> readonly [Promise<Date[]>, number]

// A wrapper whose result is narrower than its source's gives the source's.
const present = defineWrapper(
  <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): NonNullable<R> =>
      fn(...args) ?? fail(),
);
declare function fail(): never;
declare const found: ReshapeMethods<{ find(id: 1): Date | null }, typeof present>;
const day = found.find(1);
//=> Date | null

// The result is still the client wherever its methods allow, private members and all.
declare class Cache {
  private entries: Map<string, string>;
  get(key: string): string;
  get(keys: string[]): string[];
}
declare class Api {
  private token: string;
  users: { list<T>(): Promise<T[]> };
  load(id: 1): Promise<Date>;
}
declare function wrap<Target extends object, S extends Shape, Extra extends unknown[]>(
  target: Target,
  wrapper: Wrapper<S, Extra>,
): ReshapeMethods<Target, Wrapper<S, Extra>, { deep: true; others: "keep" }>;
const stillCache = wrap(new Cache(), traced);
//=> Cache
const stillApi: Api = wrap(new Api(), retry);
// @ts-expect-error The types returned by 'get(...)' are incompatible
const noCache: Cache = wrap(new Cache(), retry);
// @ts-expect-error Type 'undefined' is not assignable
const noApi: Api = wrap(new Api(), quiet);

// Under a second wrapper, and beside another result.
const twice = await wrap(wrap(new Api(), quiet), retry).users.list<Date>();
//=> Date[] | undefined
const either = [wrap(new Api(), retry), wrap(new Cache(), retry)].length;
//=> number

// A `this` that the method's own object meets is no obstacle, and costs no type parameter.
interface Transport {
  transport: { open(): boolean };
}
interface Search extends Transport {
  search<Hit>(this: Transport, index: string): Promise<Hit[]>;
  search<Hit>(this: Transport, index: string, options: { meta: true }): Promise<{ body: Hit[] }>;
}
declare const search: Search;
const hits = [
  await wrap(search, retry).search<Date>("a"),
  await wrap(search, quiet).search<Date>("a", { meta: true }),
] as const;
//=> readonly [Date[], { body: Date[]; } | undefined]
// @ts-expect-error not assignable to parameter of type 'string'
wrap(search, retry).search(1);

// A limit: no type can put the result of a generic signature in a promise, as a call to the wrapper does.
const lone = { first: <T>(items: T[]) => items[0] as T };
const erased = [wrap(lone, retry).first([new Date()]), retry(lone.first, 1)([new Date()])] as const;
//=> readonly [Promise<unknown>, Promise<Date>]

const plain =
  <A extends unknown[], R>(fn: (...args: A) => R) =>
  (...args: A) =>
    new WeakRef([fn(...args)]);
const unread = defineWrapper(plain);
// @ts-expect-error Pass a wrapper through defineWrapper first
type Plain = ReshapeMethods<Client, typeof plain>;
// @ts-expect-error If that cannot read it, declare a Shape
type Unread = ReshapeMethods<Client, typeof unread>;
// @ts-expect-error Pass a wrapper through defineWrapper first
type Any = ReshapeMethods<Client, AnyFunction>;
