import { forward, mirror } from "match-args";
import { examples, toMaxValue } from "valibot";

// `mirror` refuses a body that cannot be right, and takes every one that forwards.

declare function first<T>(items: T[]): T;
declare function load<T>(key: string, fallback: T): Promise<T>;
declare function left<A, B>(one: A, other: B): A;
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function pick<T>(items: T[]): T;
declare function pick(): undefined;

// @ts-expect-error is not assignable to type 'T'
mirror(first, () => 42);
// @ts-expect-error is not assignable to type 'Promise<T>'
mirror(load, async () => null);
// @ts-expect-error is not assignable to type 'T'
mirror<typeof first>()((items) => items.length);
// @ts-expect-error is not assignable to type 'A'
mirror(left, (_one, other) => other);
// @ts-expect-error The wrapper never returns what one of the overloads does
mirror(open, () => "path");
// @ts-expect-error The wrapper never returns what one of the overloads does
mirror(pick, () => 42);

const day = new Date();
const results = [
  mirror(first, (...args) => first(...args))([day]),
  mirror(first, (items) => items.reduce((one) => one))([day]),
  mirror(load, async (...args) => await forward(load)(...args))("a", day),
  mirror(pick, (...args) => forward(pick)(...args))([day]),
  mirror(open, () => {
    throw new Error();
  })(1),
] as const;
//=> readonly [Date, Date, Promise<Date>, Date, "fd"]
mirror(toMaxValue, (...args) => toMaxValue(...args)) satisfies typeof toMaxValue;
mirror(examples, (...args) => forward(examples)(...args)) satisfies typeof examples;

// A limit: this body has the type of a right one.
const crossed = mirror(open, (what) => (typeof what === "string" ? "fd" : "path"))(1);
//=> "fd"

// An `async` wrapper returns a plain promise, so it cannot stand for a source that returns a richer one, or none.
declare function request(url: string): Promise<1> & { abort(): void };
// @ts-expect-error Property 'abort' is missing
mirror(request, async (url: string) => await request(url));
declare function count(url: string): number;
// @ts-expect-error Type 'Promise<number>' is not assignable to type 'number'
mirror(count, async (url: string) => count(url));
