import type { Mapper, Remote, ReshapeMethods, Shape } from "match-args";
import type { Jsonify } from "type-fest";

// Functions and classes.
declare class Tally {
  static from(text: string): number;
  constructor(start: number);
  constructor(text: string, radix: 2 | 10);
  add(step: number): this;
  total: number;
}
declare const double: Remote<{ (value: number): number; (value: string): string; version: 1 }>;
declare const first: Remote<<T>(items: T[]) => T>;
const called = [double(1), double("a"), double.version, first([new Date()])] as const;
//=> readonly [Promise<number>, Promise<string>, Promise<1>, Promise<Date>]
declare const Far: Remote<typeof Tally>;
declare const module: Remote<{ Tally: typeof Tally; nested: { Tally: typeof Tally } }>;
const made = [
  (await new Far(1)).total,
  (await (await new module.Tally("1", 2)).add(2)).total,
  module.nested.Tally.from("1"),
];
//=> Promise<number>[]
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
new Far("1");
declare const Abstract: Remote<abstract new () => Tally>;
// @ts-expect-error This expression is not constructable
new Abstract();

// The target can still be inferred.
declare function targetOf<Target extends object>(remote: Remote<Target>): Target;
const targets = [targetOf(module).Tally.from(""), targetOf(double).version] as const;
//=> readonly [number, 1]

// What the transport does to a value.
interface AsJson extends Mapper {
  output: Jsonify<this["input"]>;
}
interface Api {
  started: Date;
  clock: { now(): Promise<{ at: Date }>; at(ms: number): Date; at(all: number[]): Date[]; use(): Api["clock"] };
  ticks(): AsyncIterable<Date>;
  echo<T>(value: T): Promise<T>;
  select<Row = { id: string }>(sql: string): Promise<Row[]>;
  Timer: new () => { began(): Date };
}
declare const http: Remote<Api, { values: AsJson }>;
const delivered = [
  await http.started,
  (await http.clock.now()).at,
  await http.clock.at(1),
  await (await http.clock.use()).at(1),
  await http.echo(new Date()),
  ...(await http.select<Date>("a")),
  await (await new http.Timer()).began(),
];
//=> string[]
const streamed = http.ticks();
//=> AsyncIterable<string>
interface Named extends Mapper {
  output: this["key"];
}
declare const named: Remote<{ size: 1; get(): 1 }, { values: Named }>;
const names = [named.size, named.get()] as const;
//=> readonly [Promise<"size">, Promise<"get">]
// @ts-expect-error Type 'string' is not assignable to type 'Mapper<unknown>'
type NoMapper = Remote<Api, { values: string }>;
// @ts-expect-error is not assignable to type
export const mixed = (plain: Remote<{ at: Date }>): Remote<{ at: Date }, { values: AsJson }> => plain;

// A type parameter with a default takes a type argument. No type can read the default itself.
declare const store: Remote<{
  select<Row = { id: string }>(sql: string): Row[];
  one<Row extends object = { id: 1 }>(): Row | null;
}>;
const selected = [store.select<Date>("a"), store.one<Date>(), store.select("a"), store.one()] as const;
//=> readonly [Promise<Date[]>, Promise<Date | null>, Promise<unknown[]>, Promise<object | null>]

// `ReshapeMethods` can leave the other members as they are.
interface Settled extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => Promise<this["returns"] | Error>;
}
type Kept = ReshapeMethods<
  { readonly url: string; raw: any; get(): Promise<1>; close<T>(code: T): T },
  Settled,
  { others: "keep" }
>;
//=> { readonly url: string; raw: any; get: () => Promise<1 | Error>; close: <T>(code: T) => T; }

// A mapper may mention the remote that it belongs to, as a transport with handles does.
interface Wire extends Mapper {
  output: Sent<this["input"]>;
}
type Sent<Value> = Value extends { handle: true } ? Client<Value> : Value;
type Client<Target> = Remote<Extract<Target, object>, { values: Wire }> & { release(): void };
export const connect = <Target>(port: object) => port as Client<Target>;
interface Folder {
  handle: true;
  size(): number;
  child(name: string): File;
  child(index: number): File;
  parse(): any;
}
interface File {
  handle: true;
  folder(): Folder;
}
declare const folder: Client<Folder>;
const throughHandles = [
  (await (await folder.child("a")).folder()).size(),
  (await folder.child(1)).release(),
  folder.parse(),
] as const;
//=> readonly [Promise<number>, void, Promise<any>]
interface Step {
  handle: true;
  (by: number): Step;
  (): Step;
  size(): number;
}
declare const step: Client<Step>;
const throughCalls = (await (await step(1))()).size();
//=> Promise<number>
