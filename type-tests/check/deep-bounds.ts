import type { Redis } from "ioredis";
import type { Kysely } from "kysely";
import type { Compatible, Implements, Passes } from "match-args";
import * as v from "valibot";
import { z } from "zod";

// A deep check ends with a verdict on any type, and still finds a mistake in the hooks beside it.

type Usual = { allowUnused: "optional"; deep: true };
type Wide = { hooks: { load: { handler(id: string | number): void } } };
type Narrow = { hooks: { load: { handler(id: string): void } } };
type Said<Contract extends object, Candidate extends object, Options extends object = Usual> = [
  Implements<Contract, Candidate, Options>,
  Implements<Contract & Wide, Candidate & Narrow, Options> extends { "match-args mismatch": infer Message }
    ? Message
    : never,
];

const byZod = z.object({ name: z.string(), port: z.number().optional() });
const byValibot = v.object({ name: v.string() });
interface DB {
  person: { id: number; name: string };
}
declare class Cache extends Redis {
  warm(): void;
}
/** Each level has seven times the pairs of the one before. */
interface Builder<Sofar> {
  sofar: Sofar;
  a(): Builder<[Sofar, "a"]>;
  b(): Builder<[Sofar, "b"]>;
  c(): Builder<[Sofar, "c"]>;
  d(): Builder<[Sofar, "d"]>;
  e(): Builder<[Sofar, "e"]>;
  f(): Builder<[Sofar, "f"]>;
  g(): Builder<[Sofar, "g"]>;
}

type Heavy =
  | Said<{ schema: z.ZodType }, { schema: typeof byZod }>
  | Said<{ schema: v.GenericSchema }, { schema: typeof byValibot }>
  | Said<{ up(db: Kysely<any>): Promise<void> }, { up(db: Kysely<DB>): Promise<void> }>
  | Said<{ client: Redis }, { client: Cache }>
  | Said<{ query: Builder<number> }, { query: Builder<1> }>;
type HeavyPasses = Heavy[0];
//=> true
type HeavyFinds = Heavy[1];
//=> "hooks, load, handler, parameter 1 is too narrow"

// What is not entered is still compared by the compiler.
type NoSchema = Passes<Implements<{ schema: z.ZodType<number> }, { schema: typeof byZod }, Usual>>;
//=> false

// `opaque` names more types to leave alone.
interface Socket {
  send(data: string | Uint8Array): void;
}
interface TextSocket {
  send(data: string): void;
}
type Entering = [
  Passes<Implements<{ socket: Socket }, { socket: TextSocket }, Usual>>,
  Passes<Compatible<() => Socket, () => TextSocket, Usual>>,
];
//=> [false, false]
type Leaving = Said<{ socket: Socket }, { socket: TextSocket }, Usual & { opaque: Socket | Date }>;
//=> [true, "hooks, load, handler, parameter 1 is too narrow"]
type LeavingResult = Compatible<() => Socket, () => TextSocket, Usual & { opaque: Socket }>;
//=> true

// The bound on generic and overloaded methods: eight that differ are compared, and nine are not.
type Generic<Keys extends string, Id> = { inner: { [Key in Keys]: { get<T>(id: Id, value: T): T }["get"] } };
type Eight = "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h";
type AtTheBound = [
  Passes<Implements<Generic<Eight, 1 | 2>, Generic<Eight, 1>, Usual>>,
  Passes<Implements<Generic<Eight | "i", 1 | 2>, Generic<Eight | "i", 1>, Usual>>,
];
//=> [false, true]
