import type { AnyFunction, Shape, Wrapper } from "match-args";

// A wrapper that changes the calls cannot see its source when it is passed as a value. A function around it can.

interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
declare const listed: Wrapper<Listed>;
declare const open: { (fd: number): "fd"; (path: string): "path" };

// @ts-expect-error Pass (fn) => wrapper(fn) instead
[Math.abs].map(listed).map((abs) => abs(1));
const sizes = [Math.abs].map((fn) => listed(fn)).map((abs) => abs(1));
//=> number[][]

const asValue = <F extends AnyFunction>(fn: F) => listed(fn);
const opened = [open].map(asValue).map((each) => each(1));
//=> "fd"[][]

// A wrapper that leaves the calls as they are is settled by the first generic overload that it is passed to.
declare const logged: Wrapper;
declare function each<T>(items: T[], visit: (item: T) => void): void;
declare function each<T>(items: Set<T>, visit: (item: T) => void): void;
each(
  new Set([new Date()]),
  // @ts-expect-error 'day' is of type 'unknown'
  logged((day) => day.getTime()),
);
each(
  new Set([new Date()]),
  logged((day: Date) => day.getTime()),
);

// Without a context, a parameter with a default is `unknown`, as under plain generics.
const limit = logged((_id: string, most = 10) => most)("a");
//=> unknown
