import type { EventEmitter } from "node:events";
import type * as fs from "node:fs";
import type { PathLike } from "node:fs";
import type * as http from "node:http";
import type * as net from "node:net";
import type { Readable, Transform, Writable } from "node:stream";
import type { Redis } from "ioredis";
import type { Driver, Implements, Mates } from "match-args";

// Each mention of `Redis` in an alias would be a new type, whose 5,000 overloads are read again.
type Client = Redis;
type Promises = typeof import("node:fs/promises");
declare class Bus extends EventEmitter {
  emit(event: string | symbol, ...args: any[]): boolean;
  on(event: "data", listener: (chunk: string) => void): this;
  on(event: string | symbol, listener: (...args: any[]) => void): this;
}
declare class Counter extends Map<string, number> {
  set(key: string, value: number, quietly?: boolean): this;
}
declare class Cache extends Redis {
  warm(): void;
}
interface Persistent extends Storage {
  flush(): void;
}

type Selves = [
  Implements<Map<string, number>, Map<string, number>>,
  Implements<Storage, Storage>,
  Implements<Promises, Promises>,
  Implements<typeof fs, typeof fs>,
  Implements<Bus, Bus>,
  Implements<Document, Document>,
  Implements<Client, Client>,
  Mates<{ one: Promises; other: (typeof fs)["promises"] }>,
][number];
//=> true

type Subtypes = [
  Implements<Map<string, number>, Counter>,
  Implements<ReadonlyMap<string, number>, Map<string, number>>,
  Implements<ReadonlySet<string>, Set<string>>,
  Implements<readonly string[], string[]>,
  Implements<PromiseLike<1>, Promise<1>>,
  Implements<Storage, Persistent>,
  Implements<EventEmitter, Bus>,
  Implements<EventEmitter, Readable>,
  Implements<EventEmitter, Client>,
  Implements<Client, Cache>,
  Implements<NodeJS.EventEmitter, EventEmitter>,
  Implements<Readable, fs.ReadStream>,
  Implements<Readable, Transform>,
  Implements<Writable, fs.WriteStream>,
  Implements<Node, Text>,
  Implements<HTMLElement, HTMLDivElement>,
  Implements<Blob, File>,
][number];
//=> true

declare const real: { map: Counter; storage: Persistent; promises: Promises; bus: Bus; div: HTMLDivElement };
real.map satisfies Driver<Map<string, number>>;
real.storage satisfies Driver<Storage>;
real.promises satisfies Driver<Promises>;
real.bus satisfies Driver<EventEmitter>;
real.div satisfies Driver<HTMLElement>;

// The same sizes still show a fault.
type Drifted = Implements<Promises, Omit<Promises, "rename"> & { rename(from: PathLike): Promise<void> }>;
//=> Mismatch<"rename, parameter 2 is missing", [expected: PathLike]>

// A true finding: unlike its base, an HTTP server declares no `emit` for symbols.
type Narrowed = Implements<net.Server, http.Server>;
//=> Mismatch<"emit, overload 1, parameter 1 is too narrow", [expected: string | symbol, actual: string]>
