import type { Asyncify, Reshape, ReshapeMethods, Shape } from "match-args";

type Context = { user: string };
interface Later extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
interface Bound extends Shape {
  input: (context: Context, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
interface Debounced extends Shape {
  output: ((...args: this["args"]) => void) & { cancel(): void };
}
interface Detached extends Shape {
  input: (this: Date, ...args: this["args"]) => this["returns"];
  output: (self: Date, ...args: this["args"]) => this["returns"];
}
interface Settled extends Shape {
  output: (...args: this["args"]) => Awaited<this["returns"]>;
}
interface Twice extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & ((many: this["args"][]) => this["returns"][]);
}

type Each = Reshape<
  { (context: Context, id: number): 1; (count: number): 2; (context: object, ...names: string[]): 3 },
  Bound
>;
//=> { (id: number): 1; (...args: string[]): 3; }
type KeepsThis = Reshape<(this: Date, unit?: "s") => 1, Later>;
//=> (this: Date, unit?: "s" | undefined) => Promise<1>
type MovesThis = Reshape<(this: Date, unit: "s") => 1, Detached>;
//=> (self: Date, unit: "s") => 1
type Overloading = Reshape<(id: 1) => 2, Twice>;
//=> { (id: 1): 2; (many: [id: 1][]): 2[]; }
declare const debounced: Reshape<{ (id: number): 1; (name: string, exact: boolean): 2 }, Debounced>;
const withProperties = [debounced("a", true), debounced.cancel()] as const;
//=> readonly [void, void]

// A source that does not change is handed back; one that only reads as unchanged is not.
type AlreadyAsync = Reshape<{ <T>(a: T): Promise<T>; (): Promise<void> }, Later>;
//=> { <T>(a: T): Promise<T>; (): Promise<void>; }
type Mirrored = Reshape<<T>(a: T) => T, Shape>;
//=> <T>(a: T) => T
type WouldChangeT = Reshape<<T>(a: T) => T, Settled>;
//=> (a: unknown) => unknown

type Unfit = Reshape<(id: number) => 1, Bound>;
//=> MatchArgsError<"No overload of the source fits the shape's input. Change the source, or widen the input.">
// @ts-expect-error MatchArgsError<"No overload of the source fits
type OnTop = Asyncify<Unfit>;
// @ts-expect-error Type 'string' is not assignable to type 'AnyFunction'
interface NoFunction extends Shape {
  output: string;
}

interface Handlers {
  name: string;
  version(): string;
  log(...parts: unknown[]): void;
  rename?(context: Context, to: string): boolean;
  count(limit: number): number;
}
declare const actions: ReshapeMethods<Handlers, Bound>;
const handled = [actions.version(), actions.log("a", 1), actions.rename?.("b")] as const;
//=> readonly [string, void, boolean | undefined]
const unfit = actions.count;
//=> MatchArgsError<"No overload of count fits the shape's input. Change the source, or widen the input.">
interface Named extends Shape {
  output: (...args: this["args"]) => [this["key"], this["returns"]];
}
type WithKey = ReshapeMethods<Handlers, Named>["version"];
//=> () => ["version", string]

// An output with overloads keeps the source's `this`, unless it declares its own.
interface OrNoArguments extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & (() => 0);
}
type KeptThis = Reshape<(this: Date, id: 1) => 1, OrNoArguments>;
//=> { (this: Date, id: 1): 1; (this: Date): 0; }
interface OnRegExp extends Shape {
  output: ((this: RegExp, ...args: this["args"]) => this["returns"]) & ((this: RegExp) => 0);
}
type OwnThis = Reshape<(this: Date, id: 1) => 1, OnRegExp>;
//=> { (this: RegExp, id: 1): 1; (this: RegExp): 0; }
