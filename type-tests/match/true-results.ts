import type { AnyFunction, Mirror, Reshape, Shape } from "match-args";
import { defineWrapper, forward, mirror } from "match-args";

// A wrapper's type is true of what its body returns. rebuild/handing-back.ts has each kind of source as a type.

interface Reply<T> extends Promise<T> {
  json(): Promise<T>;
}
declare function fetchAs<T>(url: string): Reply<T>;
declare function request(url: string): Promise<number> & { cancel(): void };
declare function rows<Row>(sql: string): Promise<Row[]>;
declare function rows<Row>(sql: string, one: true): Promise<Row>;
declare function isText(value: unknown): value is string;
declare function price(sku: string): Promise<number>;

interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
interface Test extends Shape {
  input: (...args: this["args"]) => boolean;
}
interface Signed extends Shape {
  input: (context: { user: string }, ...args: this["args"]) => this["returns"];
}
const retry = defineWrapper<Async>(
  (fn) =>
    async (...args) =>
      await fn(...args),
);
const not = defineWrapper<Test>(
  (fn) =>
    (...args) =>
      !fn(...args),
);
const audited = defineWrapper<Signed>(
  (fn) =>
    (context, ...args) =>
      fn({ user: context.user.trim() }, ...args),
);
const logged = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args),
);

const retried = [retry(request)("a"), retry(fetchAs)<Date>("a"), retry(rows)<Date>("a", true)] as const;
//=> readonly [Promise<number>, Promise<Date>, Promise<Date>]
const others = ["a", 1].filter(not(isText));
//=> (string | number)[]
// @ts-expect-error Argument of type 'null' is not assignable to parameter of type '{ user: string; }'
audited((_context: unknown, id: number) => id)(null, 1);

// An overload that returns a bare type parameter is no promise.
declare const echo: { (): 1; <T>(value: T): T };
// @ts-expect-error No overload of the source fits the shape's input
retry(echo);

// In generic code the source stays `F`, whatever its constraint.
const onlyAsync = <F extends (...args: any[]) => Promise<unknown>>(fn: F) => logged(fn);
const byKey = <F extends (key: string) => unknown>(fn: F) => logged(logged(fn));
const twice = <F extends (...args: any[]) => Promise<unknown>>(fn: F) => retry(logged(fn));
const constrained = [onlyAsync(price), byKey(price), twice(price)];
//=> ((sku: string) => Promise<number>)[]
const stillGeneric = twice(rows)<Date>("a");
//=> Promise<Date[]>
export function inside<F extends (key: string) => number>(fn: F): [number, Mirror<F>] {
  // @ts-expect-error Argument of type 'number' is not assignable
  logged(fn)(1);
  return [logged(fn)("a"), logged(fn)];
}
export const thrice = <F extends AnyFunction>(fn: F): Mirror<F> => logged(logged(logged(fn)));
export function overloadsOf<T>(load: { (value: T): Promise<T>; (id: 1, all: true): Promise<T[]> }) {
  const retried = retry(load);
  const all: Promise<T[]> = retried(1, true);
  return retried;
}
declare const loadDate: Parameters<typeof overloadsOf<Date>>[0];
const firstOverload = overloadsOf<Date>(loadDate)(new Date());
//=> Promise<Date>
export const annotated = <F extends AnyFunction>(fn: F): Reshape<F, Async> => logged(retry(fn));

// There, an `async` wrapper cannot know that the source's promise is a plain one.
function awaited<F extends (...args: never) => Promise<unknown>>(fn: F) {
  return mirror(fn, async (...args) => await forward(fn)(...args));
}
const mirrored = [awaited(request)("a"), awaited(rows)<Date>("a")] as const;
//=> readonly [Promise<number>, Promise<Date[]>]
export function untrue<F extends (...args: never) => Promise<unknown>>(fn: F): Mirror<F> {
  // @ts-expect-error Type 'Asyncify<F>' is not assignable to type 'Mirror<F>'
  return mirror(fn, async (...args) => await forward(fn)(...args));
}

// A parameter after `fn` that any source can do with keeps the wrapper a mirror.
const tagged = defineWrapper(
  (fn, _tag: unknown, _seen?: (result: ReturnType<typeof fn>) => void) =>
    (...args) =>
      fn(...args),
);
const taggedPrice = tagged(price, null, (result) => result);
//=> (sku: string) => Promise<number>
export const labelled = <Label>(label: Label) =>
  defineWrapper(
    (fn, _label: Label) =>
      (...args) =>
        fn(...args),
  )(
    price,
    label,
  )("a");
