import { spawn } from "node:child_process";
import { expectTypeOf } from "expect-type";
import type { NextFunction, Request, Response } from "express";
import type { AnyFunction, Mirror, Shape, Wrapper } from "match-args";
import { defineWrapper, forward, mirror } from "match-args";
import type { Pool } from "pg";

declare function price(sku: string): number;
declare function same<T>(value: T): T;
declare function count<T>(items: T[]): number;
declare function count<T>(items: Set<T>, deep: true): number;
declare function read(path: string): number[];
declare function read(path: string, encoding: "utf8"): string;
declare function pick<T>(items: T[]): T;
declare function pick<T>(items: Set<T>, index: number): T;

// Extra parameters that mention the source.
interface MemoOptions<A extends unknown[], Result> {
  key?: (...args: A) => string;
  keep?: (result: Result) => boolean;
}
interface Memoized extends Shape {
  extra: [options?: MemoOptions<this["args"], this["returns"]>];
}
const memoize = defineWrapper<Memoized>((fn, options) => (...args) => {
  options?.key?.(...args);
  const result = fn(...args);
  options?.keep?.(result);
  return result;
});
const memoized = [
  memoize(price, { key: (sku) => sku.trim(), keep: (cents) => cents > 0 })("a"),
  memoize(same, { key: (value) => String(value) })(new Date()),
  memoize(read, { key: (path) => path.trim(), keep: (found) => found.length > 0 })("a", "utf8"),
  memoize(read, { key: (...args) => args.join() })("a"),
  memoize(pick, { key: (items) => [...items].join() })(new Set([new Date()]), 0),
  memoize((id: number) => new Set([id]), { keep: (ids) => ids.size > 0 })(1),
] as const;
//=> readonly [number, Date, string, number[], Date, Set<number>]
memoize(read, { key: (path, encoding) => (expectTypeOf(encoding).toEqualTypeOf<"utf8" | undefined>() ? path : "") });
// @ts-expect-error Type 'string' is not assignable to type 'number'
memoize(price, { key: (sku: number) => `${sku}` });
// @ts-expect-error is not assignable to type 'string'
memoize(read, { keep: (found: string) => found === "" });

// One that supplies a result must suit every overload, and whatever a caller may choose for a type parameter.
interface OrElse extends Shape {
  extra: [fallback: this["returns"]];
}
const orElse = defineWrapper<OrElse>(
  (fn, fallback) =>
    (...args) =>
      fn(...args) ?? fallback,
);
const fallenBack = [orElse(price, 0)("a"), orElse(count, 0)<Date>([]), orElse(same, 0)] as const;
//=> readonly [number, number, Wrapped<(value: unknown) => unknown>]
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
orElse(price, "free");
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type
orElse(read, "text");
// @ts-expect-error ChosenByCaller
orElse(pick, 0);
interface Fallbacks extends Shape {
  extra: [label: symbol, ...fallbacks: this["returns"][]];
}
declare const firstOf: Wrapper<Fallbacks>;
firstOf(count, Symbol(), 1, 2);
// @ts-expect-error Argument of type 'symbol' is not assignable to parameter of type 'number'
firstOf(count, Symbol(), Symbol());
interface Primed extends Shape {
  extra: [first: this["args"]];
}
declare const primed: Wrapper<Primed>;
declare const wrap: { <T>(value: T): T[]; <T>(value: T[]): T[] };
// @ts-expect-error ChosenByCaller
primed(wrap, [[1]]);

// A type of the wrapper's own.
type Outcome<Value, Failure> = { value: Value } | { failure: Failure };
interface Caught extends Shape {
  extra: [explain: (error: unknown) => this["inferred"]];
  output: (...args: this["args"]) => Outcome<this["returns"], this["inferred"]>;
}
const caught = defineWrapper<Caught>((fn, explain) => (...args) => {
  try {
    return { value: fn(...args) };
  } catch (error) {
    return { failure: explain(error) };
  }
});
const outcomes = [
  caught(price, String)("a"),
  caught(same, () => null)(new Date()),
  caught(read, (error) => String(error).length)("a", "utf8"),
] as const;
//=> readonly [Outcome<number, string>, Outcome<Date, null>, Outcome<string, number>]
interface OrOther extends Shape {
  extra: [other: this["inferred"]];
  output: (...args: this["args"]) => this["returns"] | this["inferred"];
}
const orOther = defineWrapper<OrOther>(
  (fn, other) =>
    (...args) =>
      fn(...args) ?? other,
);
const other = orOther(pick, null)([new Date()]);
//=> Date | null
// @ts-expect-error Type 'string' is not assignable to type 'Inferred'
defineWrapper<Caught>(() => () => ({ failure: "mine" }));

// A shape's own `args`, `returns` and `inferred` are constraints.
interface DataOnly extends Shape {
  returns: { data: unknown };
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => Promise<this["returns"]["data"]>;
}
const dataOf = defineWrapper<DataOnly>(
  (fn) =>
    async (...args) =>
      (await fn(...args)).data,
);
declare function get<T>(url: string): Promise<{ data: T; status: number }>;
declare const mixed: { (id: 1): Promise<{ data: "one" }>; (id: 2): Promise<2> };
const data = dataOf(get)<Date>("a");
//=> Promise<Date>
const onlyData = dataOf(mixed);
//=> Wrapped<(id: 1) => Promise<"one">>
// @ts-expect-error is not assignable to type '{ data: unknown; }'
dataOf(async () => 1);
interface Keyed extends Shape {
  args: [key: string, ...rest: any[]];
  inferred: Error;
  extra: [refuse: (key: string) => this["inferred"]];
  output: (...args: this["args"]) => this["returns"] | this["inferred"];
}
const keyed = defineWrapper<Keyed>(
  (fn, refuse) =>
    (...args) =>
      args[0].trim() ? fn(...args) : refuse(args[0]),
);
const byKey = [keyed(price, () => new URIError())("a"), keyed(read, () => new Error())("a", "utf8")] as const;
//=> readonly [number | URIError, string | Error]
// @ts-expect-error Type 'string' is not assignable to type 'number'
keyed(Math.abs, () => new Error());
// @ts-expect-error Type 'string' is not assignable to type 'Error'
keyed(price, () => "no");

// An Express handler.
interface Handled extends Shape {
  inferred: Request<any>;
  input: (request: this["inferred"], response: Response, ...args: this["args"]) => unknown;
  output: (request: this["inferred"], response: Response, next: NextFunction, ...args: this["args"]) => Promise<void>;
}
const handled = defineWrapper<Handled>((fn) => async (request, response, next, ...args) => {
  try {
    await fn(request, response, ...args);
  } catch (error) {
    next(error);
  }
});
declare const app: import("express").Express;
export const byContext: import("express").RequestHandler<{ id: string }> = handled(async (request, response) =>
  response.json(expectTypeOf(request.params).toEqualTypeOf<{ id: string }>()),
);
app.get(
  "/:id",
  handled(async (request: Request<{ id: string }>, response) => response.json(request.params.id.trim())),
);
declare const generic: <Body>(request: Request<{ id: string }, unknown, Body>, response: Response) => Promise<Body>;
app.get("/:id", handled(generic));
declare const overloaded: {
  (request: Request, response: Response): 1;
  (request: Request, response: Response, id: 2): 2;
};
app.get("/", handled(overloaded));

// Properties beside an unchanged call cost nothing.
interface Clearable extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & { clear(): void };
}
const clearable = defineWrapper<Clearable>((fn) => Object.assign(fn.bind(undefined), { clear() {} }));
const cleared = [clearable(same)(new Date()), clearable(pick)(new Set([true]), 0), clearable(pick).clear()] as const;
//=> readonly [Date, boolean, void]

// Overloads that do not fit do not cost the others their type parameters.
interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
const retry = defineWrapper<Async>(
  (fn) =>
    async (...args) =>
      await fn(...args),
);
declare const query: Pool["query"];
const rows = retry(query)<{ id: number }>("select", [1]).then((result) => result.rows);
//=> Promise<{ id: number; }[]>
// @ts-expect-error No overload matches this call
retry(query)("select", 42);
// @ts-expect-error No overload matches this call
retry(query)("select", () => {});
interface Command<Output> {
  output?: Output;
  name: string;
}
declare function send<Output>(command: Command<Output>, options?: { timeout?: number }): Promise<Output>;
declare function send<Output>(command: Command<Output>, done: (error: unknown, output?: Output) => void): void;
declare const command: Command<Date>;
const sent = [retry(send)(command), retry(send)(command, { timeout: 1 })];
//=> Promise<Date>[]

// Where a copy in front would take another's calls, or a literal would get past it, the overloads are erased instead.
declare const catchAll: { <T>(key: string): Promise<T>; (key: unknown): void };
declare const byMode: { <T>(key: string): Promise<T>; <T>(key: string, mode: "sync"): T[] };
const erased = [retry(catchAll)("a"), retry(byMode)("a")];
//=> Promise<unknown>[]
// @ts-expect-error Expected 1 arguments, but got 2
retry(byMode)("a", "sync");

// What a plain generic wrapper does.
const logged = defineWrapper(
  (fn, _label: string) =>
    function (...args) {
      return fn.apply(this, args);
    },
);
declare function onBusy(listener: (this: { busy: boolean }, count: number) => void): void;
onBusy(
  logged(function (times) {
    expectTypeOf([this.busy, times] as const).toEqualTypeOf<readonly [boolean, number]>();
  }, "a"),
);
// @ts-expect-error Expected 2 arguments, but got 1
logged(price);
// @ts-expect-error Expected 2 arguments, but got 3
logged(read, "a", "b");
const named = mirror(read, (path, encoding) => (encoding ? read(path, encoding) : read(path)))("a", "utf8");
//=> string
// @ts-expect-error The wrapper must serve every overload
mirror(read, (path, encoding: "utf8") => read(path, encoding));
// @ts-expect-error This is a list of arguments. Spread it
mirror(spawn, (...args) => forward(spawn)(args));
declare const on: { (event: "a", listener: (size: number) => void): 1; (event: "b", flags: "r"): 2 };
forward(on)("b", "r");
forward(on)("a", (size) => expectTypeOf(size).toEqualTypeOf<number>());

// Extras in generic code, explicit type arguments, and a shape from an annotation.
export const cached = <F extends AnyFunction>(fn: F): Mirror<F> => memoize(fn, { key: (...args) => args.join() });
export const explicit = <F extends AnyFunction>(fn: F): Mirror<F> => logged<F>(fn, "a");
export const annotated: Wrapper<OrElse> = defineWrapper(
  (fn, fallback) =>
    (...args) =>
      fn(...args) ?? fallback,
);

// A callback that the source types gives the inferred type.
interface Selected extends Async {
  extra: [
    select: (result: this["returns"]) => this["inferred"],
    otherwise?: (...args: this["args"]) => this["inferred"],
  ];
  output: (...args: this["args"]) => Promise<this["inferred"]>;
}
declare const select: Wrapper<Selected>;
declare function getUser(id: number): Promise<{ name: string }>;
declare function getFirst<T>(items: T[]): Promise<T>;
const selected = [
  select(getUser, (user) => user.name)(1),
  select(getFirst, (item) => [item])([new Date()]),
  select(
    getUser,
    (): never => process.exit(),
    (id) => id.toFixed(),
  )(1),
] as const;
//=> readonly [Promise<string>, Promise<Date[]>, Promise<string>]
interface Spread extends Shape {
  extra: [done: (result: this["returns"]) => void, ...args: this["args"]];
}
declare const spread: Wrapper<Spread>;
const afterCallback = spread(price, (cents) => cents.toFixed(), "a");
//=> (sku: string) => number

// No call gets past a constraint on `args`, although the shape changes nothing else.
interface ByKey extends Shape {
  args: [key: string, ...rest: unknown[]];
}
declare const byText: Wrapper<ByKey>;
const narrowed = [byText((id: string | number) => id), byText(same)("a"), byText(price)] as const;
//=> readonly [Wrapped<(key: string, ...rest: unknown[]) => string | number>, unknown, Wrapped<(sku: string) => number>]
// @ts-expect-error Expected at least 1 arguments
byText(() => 1)();
