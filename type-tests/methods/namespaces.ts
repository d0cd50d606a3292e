import type { AsyncMethods, MapMethods, Mapper, MirrorMethods, ReshapeMethods, Shape } from "match-args";

// With `{ deep: true }`, a proxy follows what `Remote` takes for a namespace.

interface Sdk {
  version: string;
  ping(): boolean;
  chat: {
    model: string;
    replies: {
      create(body: { stream?: false }): Promise<string>;
      create(body: { stream: true }): Promise<string[]>;
      parse<T>(body: { read(text: string): T }): Promise<T>;
      count(): number;
    };
  };
  parent?: Sdk;
  admin: { reset(): 1 } | null;
  limits: { size: number };
  started: Date;
  events: AsyncIterable<string>;
  extra: any;
}
type Deep = { deep: true };

declare const mirrored: MirrorMethods<Sdk, Deep>, later: AsyncMethods<Sdk, Deep>;
const streamed = mirrored.chat.replies.create({ stream: true });
//=> Promise<string[]>
const counted = later.chat.replies.count();
//=> Promise<number>
const parsed = later.chat.replies.parse({ read: Number });
//=> Promise<number>
const inCycle = later.parent?.parent?.ping();
//=> Promise<boolean> | undefined
const nullable = later.admin?.reset();
//=> Promise<1> | undefined

// Data is left out at every level, and without the option so are namespaces.
type Keys = keyof typeof later;
//=> "admin" | "chat" | "parent" | "ping"
type InnerKeys = keyof typeof mirrored.chat;
//=> "replies"
type ShallowKeys = keyof AsyncMethods<Sdk> | keyof MirrorMethods<Sdk, { deep: false }>;
//=> "ping"

interface Named extends Mapper {
  output: [this["key"], this["input"]];
}
declare const named: MapMethods<Sdk, Named, Deep>;
const mapped = named.chat.replies.count();
//=> ["count", number]

interface Signed extends Shape {
  output: (token: string, ...args: this["args"]) => this["returns"];
}
declare const signed: ReshapeMethods<Sdk, Signed, Deep>,
  whole: ReshapeMethods<Sdk, Signed, { deep: true; others: "keep" }>;
const reshaped = signed.chat.replies.create("token", {});
//=> Promise<string>
const kept = [whole.version, whole.chat.model, whole.limits, whole.chat.replies.count("token")] as const;
//=> readonly [string, string, { size: number; }, number]

// A `this` that the method's own object meets is dropped, and any other stays.
interface Indices {
  secret: string;
  create(this: { secret: string }, name: string): 1;
  other(this: Date): 2;
}
declare const client: MirrorMethods<{ indices: Indices }, Deep>;
const create = client.indices.create;
//=> (name: string) => 1
const other = client.indices.other;
//=> (this: Date) => 2

// A deep proxy too serves for another only member by member.
declare const narrow: AsyncMethods<{ store: { put(key: string): void } }, Deep>;
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const wide: AsyncMethods<{ store: { put(key: string | number): void } }, Deep> = narrow;
