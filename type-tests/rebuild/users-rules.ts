import type { MapMethods, Mapper, MapReturn, Remote, Reshape, Shape, Wrapper } from "match-args";

// A source is not handed back under a mapper or a shape that changes some of its results, however few.

declare class User {
  id: number;
  greet(): string;
}
type Sent<Value> = Value extends URL ? string : Value extends User ? { id: number } : Value;
interface Sending extends Mapper {
  output: Sent<this["input"]>;
}
interface SendingLater extends Mapper {
  output: Promise<Sent<Awaited<this["input"]>>>;
}
interface Later extends Mapper {
  output: Promise<Awaited<this["input"]>>;
}
declare function same<T>(value: T): T;

type Mapped = MapReturn<typeof same, Sending>;
//=> (value: unknown) => unknown
type Constrained = MapReturn<<T extends { id: number }>(value: T) => T, Sending>;
//=> (value: { id: number; } | ({ id: number; } & { [key: string]: unknown; })) => { id: number; }
type InPromise = MapMethods<{ echo<T>(value: T): Promise<T> }, SendingLater>["echo"];
//=> (value: unknown) => Promise<unknown>
declare const far: Remote<{ echo<T>(value: T): Promise<T> }, { values: Sending }>;
const echoed = far.echo(new URL("file:///a"));
//=> Promise<string>
type Unchanged = MapReturn<<T>(value: T) => Promise<T>, Later>;
//=> <T>(value: T) => Promise<T>
type Texts = MapReturn<<T extends string>(value: T) => T, Sending>;
//=> <T extends string>(value: T) => T

interface Sends extends Shape {
  output: (...args: this["args"]) => Sent<this["returns"]>;
}
interface SendsLater extends Shape {
  output: (...args: this["args"]) => Promise<Sent<Awaited<this["returns"]>>>;
}
declare const sent: Wrapper<Sends>, sentLater: Wrapper<SendsLater>;
declare function home(): URL;
declare function find(id: number): Promise<URL>;
declare function find(name: string): Promise<Date>;
const results = [
  sent(home)(),
  sent(same)(home()),
  sent(Math.abs)(1),
  sentLater(find)(1),
  sentLater(find)("a"),
] as const;
//=> readonly [string, string, number, Promise<string>, Promise<Date>]
type Reshaped = Reshape<typeof same, Sends>;
//=> (value: unknown) => unknown

// A body may pass another object than its caller did, so a type parameter inside that object is not kept.
interface Restarted extends Shape {
  input: (context: { id: string; state: object }, ...args: this["args"]) => this["returns"];
}
declare const restart: Wrapper<Restarted>;
declare function stateOf<State extends object>(context: { id: string; state: State }): State;
declare function first<T>(context: { id: string; state: object }, items: T[]): T;
const state = restart(stateOf)({ id: "a", state: new Date() });
//=> unknown
const day = restart(first)({ id: "a", state: {} }, [new Date()]);
//=> Date
