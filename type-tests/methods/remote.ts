import { expectTypeOf } from "expect-type";
import type { Remote } from "match-args";

interface Tree {
  label: string;
  parent?: Tree;
  children: Tree[];
}
interface Folder {
  up: Folder;
  list(): string[];
}
interface Api {
  version: string;
  ready: boolean;
  started: Date;
  owner: string | null;
  note?: string;
  data: any;
  tags: string[];
  sizes: Map<string, number>;
  bytes: Uint8Array;
  home: URL;
  failure: Error;
  pending: Promise<1>;
  config: { port: number; tls: { key: string } };
  tree: Tree;
  root: Folder;
  a: { b: { c: { d: { e: { f: { g: { ping(): 1 } } } } } } };
  files: { count: number; text: { read(fd: number): string; read(path: string, lines: true): string[] } };
  admin?: { reset(): void };
  events: AsyncIterable<1>;
  tail(path: string): AsyncIterable<string>;
  close?(): void;
  use(name: string): this;
  on(event: "a"): this;
  on(event: "b", once: true): Promise<this>;
  age(this: Date): number;
  fail(): never;
  fetch: { (id: number): string; cancel(): void };
}
declare const api: Remote<Api>;

const data = [
  api.version,
  api.ready,
  api.started,
  api.owner,
  api.tags,
  api.sizes,
  api.home,
  api.failure,
  api.pending,
  api.tree,
] as const;
//=> readonly [Promise<string>, Promise<boolean>, Promise<Date>, Promise<string | null>, Promise<string[]>, Promise<Map<string, number>>, Promise<URL>, Promise<Error>, Promise<1>, Promise<Tree>]
expectTypeOf(api.bytes).toEqualTypeOf<Promise<Uint8Array>>();
expectTypeOf(api.data).toEqualTypeOf<Promise<any>>();
const config = api.config;
//=> Promise<{ port: number; tls: { key: string; }; }>
const note = api.note;
//=> Promise<string | undefined> | undefined

const nested = [
  api.files.text.read(3),
  api.files.text.read("a", true),
  api.files.count,
  api.root.up.up.list(),
  api.a.b.c.d.e.f.g.ping(),
] as const;
//=> readonly [Promise<string>, Promise<string[]>, Promise<number>, Promise<string[]>, Promise<1>]
const optional = [api.close?.(), api.admin?.reset()] as const;
//=> readonly [Promise<void> | undefined, Promise<void> | undefined]
const streams = [api.events, api.tail("a")] as const;
//=> readonly [AsyncIterable<1>, AsyncIterable<string>]
const chained = api.use("a");
//=> Promise<RemoteObject<Api, {}>>
expectTypeOf(chained).toEqualTypeOf<Promise<Remote<Api>>>();
const overloadsChained = [(await api.on("a")).version, (await api.on("b", true)).files.count] as const;
//=> readonly [Promise<string>, Promise<number>]
const others = [api.age(), api.fail(), api.fetch(1), api.fetch.cancel()] as const;
//=> readonly [Promise<number>, Promise<never>, Promise<string>, Promise<void>]
// @ts-expect-error is not assignable to parameter of type 'number'
api.files.text.read(true);
export const widened = (narrow: Remote<{ put(key: string): void }>): Remote<{ put(key: string | number): void }> =>
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  narrow;

// In generic code, a type parameter in a union is taken for data.
export async function cached<T>(cache: Remote<{ get(): Promise<T | undefined> }>): Promise<T | undefined> {
  return await cache.get();
}
export async function peeked<T>(cache: Remote<{ get(): T | undefined }>): Promise<T | undefined> {
  return await cache.get();
}

// A bare type parameter may be a stream, which is no promise. Awaited, it is a `T` either way.
const peek = <T>(cache: Remote<{ get(): T }>) => cache.get();
export async function used<T>(cache: Remote<{ get(): T; maybe(): T | null }>): Promise<T> {
  cache.maybe().then(String);
  // @ts-expect-error Property 'then' does not exist
  cache.get().then(String);
  return await cache.get();
}
declare const days: Remote<{ get(): Date }>, ticks: Remote<{ get(): AsyncIterable<1> }>;
const peeks = [peek<Date>(days), peek<AsyncIterable<1>>(ticks)] as const;
//=> readonly [Promise<Date>, AsyncIterable<1> | Promise<AsyncIterable<1>>]
