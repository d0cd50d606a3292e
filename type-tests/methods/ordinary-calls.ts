import type {
  Asyncify,
  AsyncMethods,
  Dispatch,
  OmitOptions,
  PrependArgs,
  Remote,
  Returns,
  Shape,
  WithOptions,
  Wrapper,
} from "match-args";

// An object literal may have more keys than a type parameter's constraint.
interface Rows {
  save<Row extends { id: string }>(row: Row, options?: { dry: boolean }): Row;
  saveAll<Row extends { id: string }>(rows: readonly Row[]): number;
  insert<Row extends { id: string }>(table: string, ...rows: Row[]): number;
  put<Row extends { id: string }>(row: Row): 1;
  put<Row extends { id: string }>(key: string, row?: Row): 2;
}
declare const remote: Remote<Rows>,
  call: Dispatch<Rows>,
  methods: AsyncMethods<Rows>,
  traced: PrependArgs<Rows["save"], [trace: 1]>;
const sizes = [(await remote.save({ id: "1", size: 2 })).size, call("save", { id: "1", size: 2 }).size];
//=> number[]
const saved = [methods.save({ id: "1", size: 2 }), traced(1, { id: "1", size: 2 })] as const;
//=> readonly [Promise<{ id: string; }>, { id: string; }]
const counts = [
  methods.saveAll([{ id: "1", size: 2 }]),
  remote.saveAll([{ id: "1", size: 2 }]),
  methods.insert("a", { id: "1", size: 2 }),
];
//=> Promise<number>[]
const overloaded = [
  remote.put({ id: "1", size: 2 }),
  methods.put("a", { id: "1", size: 2 }),
  call("put", { id: "1", size: 2 }),
] as const;
//=> readonly [Promise<1>, Promise<2>, 1]
// @ts-expect-error Property 'id' is missing
methods.save({ size: 2 } as { size: 2 });
// @ts-expect-error 'wet' does not exist in type
remote.save({ id: "1" }, { dry: true, wet: true });
// @ts-expect-error 'wet' does not exist in type
methods.save({ id: "1" }, { dry: true, wet: true });
export const implemented: AsyncMethods<Rows>["save"] = async (row) => ({ id: row.id.trim() });

// An edit of the keys starts from the constraint.
type Open = <Options extends { mode: 1; flag?: 2 }>(options: Options) => void;
type KeyEdits = [OmitOptions<Open, "flag">, WithOptions<Open, { ms: 3 }>];
//=> [(options: { mode: 1; }) => void, (options: { mode: 1; flag?: 2; ms: 3; }) => void]

// A generic method that a call made is served as one that was written out.
type Prefs = { zoom: number; shell: string };
declare function bind<A extends unknown[], R>(fn: (sender: number, ...args: A) => R): (...args: A) => R;
interface Bound extends Shape {
  input: (sender: number, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
declare const wrapper: Wrapper<Bound>;
declare const sources: {
  read<Key extends keyof Prefs>(sender: number, key: Key): Prefs[Key];
  write<Key extends keyof Prefs>(sender: number, key: Key, value: Prefs[Key]): void;
  watch<Key extends keyof Prefs>(sender: number, key: Key, listener: (value: Prefs[Key]) => void): void;
  first<T>(sender: number, items: T[]): T;
  load<T>(sender: number, path: string): T;
  fetch<Key extends keyof Prefs>(sender: number, key: Key): Promise<Prefs[Key]>;
  has<T>(sender: number, from: T, key: keyof T): boolean;
};
const made = {
  read: bind(sources.read),
  write: wrapper(sources.write),
  watch: bind(sources.watch),
  first: wrapper(sources.first),
  load: bind(sources.load),
  fetch: bind(sources.fetch),
  has: bind(sources.has),
};
declare const main: Remote<typeof made>, invoke: Dispatch<typeof made>, later: AsyncMethods<typeof made>;
const results = [
  main.read("zoom"),
  invoke("read", "shell"),
  main.first([new Date()]),
  invoke("first", [new Date()]),
  main.load<Date>("a"),
  main.fetch("zoom"),
  main.write("zoom", 1),
  later.has({ a: 1 }, "a"),
  later.read("zoom"),
] as const;
//=> readonly [Promise<number>, string, Promise<Date>, Date, Promise<Date>, Promise<number>, Promise<void>, Promise<boolean>, Promise<string | number>]
type ByKey = Returns<typeof made.read, ["zoom"]>;
//=> number
main.watch("zoom", (zoom) => zoom.toFixed());
// @ts-expect-error '"size"' is not assignable to parameter of type 'keyof Prefs'
main.read("size");
// @ts-expect-error 'string' is not assignable to parameter of type 'number'
main.write("zoom", "wide");
// @ts-expect-error No overload matches this call
later.has({ a: 1 }, "b");

// A rest parameter that is computed from a key.
type Slots = { greeting: "name"; farewell: never };
type Translate = <Key extends keyof Slots>(
  key: Key,
  ...values: [Slots[Key]] extends [never] ? [] : [values: Record<Slots[Key], string>]
) => string;
type Emit = <Key extends keyof Prefs>(
  key: Key,
  ...values: Prefs[Key] extends number ? [by: number, why: string] : []
) => boolean;
declare const translate: Asyncify<Translate>,
  emit: Asyncify<Emit>,
  far: Remote<{ translate: Translate }>,
  send: Dispatch<{ translate: Translate }>;
const texts = [
  translate("farewell"),
  translate("greeting", { name: "a" }),
  far.translate("farewell"),
  far.translate("greeting", { name: "a" }),
];
//=> Promise<string>[]
const others = [emit("zoom", 1, "a"), emit("shell"), send("translate", "farewell")] as const;
//=> readonly [Promise<boolean>, Promise<boolean>, string]
// @ts-expect-error Expected 2 arguments, but got 1
translate("greeting");
// @ts-expect-error Expected 2 arguments, but got 3
translate("farewell", 1, 2);
// @ts-expect-error Expected 2 arguments, but got 1
far.translate("greeting");

// One that is merely generic has one signature, which types an implementation.
export const spread: Asyncify<<A extends unknown[]>(id: number, ...args: A) => number> = async (id) => id + 1;

// A limit: no more keys where the type parameter lies deeper.
declare const wrapped: Asyncify<<Row extends { id: string }>(change: { row: Row }) => void>;
// @ts-expect-error 'size' does not exist in type
wrapped({ row: { id: "1", size: 2 } });

// The last overload counts the arguments, so a shorter overload does not excuse a wrong one.
declare const has: Asyncify<{ <T>(from: T, key: keyof T, depth: number): boolean; <T>(from: T[]): 1 }>;
has({ a: 1 }, "a", 1);
// @ts-expect-error is not assignable to parameter of type 'never'
has([1], {}, 1);

// In generic code, an argument may be a type parameter, and a parameter may mention one.
export function inGenericCode<T, Resource extends object | void>(
  value: T,
  resource: Resource,
  remote: Remote<{ box<U>(value: U): Date; use(resource: Resource): void; open(from: Date | void): T }>,
) {
  return [remote.box(value), remote.use(resource), remote.open(undefined)];
}
type ForKey<Key> = Returns<typeof made.read, [Key]>;
type Waited = ForKey<"zoom">;
//=> number
