import lodash from "lodash";
import type { AnyFunction, Reshape, Shape, Wrapper } from "match-args";

// A wrapper that changes the calls works wherever a plain generic one does.

interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface Later extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
declare const listed: Wrapper<Listed>, later: Wrapper<Later>, logged: Wrapper;
declare function pipe<A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C;
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function load<T>(key: string): Promise<T>;

const values = [
  pipe(open, listed, later)(1),
  pipe(open, logged, later)("a"),
  pipe(load, later, logged)<Date>("a"),
  [open].map(listed).map((each) => each(1)),
  lodash.flow(listed, later)(open)(1),
] as const;
//=> readonly [Promise<"fd"[]>, Promise<"path">, Promise<Date>, "fd"[][], Promise<"fd"[]>]
// @ts-expect-error No overload matches this call
pipe(open, listed, later)(true);

// The name never nests.
const stacked = later(listed(logged(listed(open))));
//=> Wrapped<{ (fd: number): Promise<"fd"[][]>; (path: string): Promise<"path"[][]>; }>
const unchanged = later(later(open));
//=> Wrapped<{ (fd: number): Promise<"fd">; (path: string): Promise<"path">; }>

// The context reaches an inline function through any stack.
declare function on<R>(listener: (event: { x: number }) => R): R;
const inline = [
  on(logged(logged((event) => event.x))),
  on(logged(listed((event) => event.x))),
  on(listed(logged((event) => event.x))),
  lodash.map(
    { a: 1 },
    listed((value) => value.toFixed()),
  ),
] as const;
//=> readonly [number, number[], number[], string[][]]

// Generic code keeps the overloads for its callers, through two wrappers too.
const both = <F extends AnyFunction>(fn: F) => later(listed(fn));
const outside = both(open)(1);
//=> Promise<"fd"[]>
export const annotated = <F extends AnyFunction>(fn: F): Reshape<F, Listed> => listed(fn);

// Each member of a union has its result, and what is no function is refused.
declare const either: ((id: 1) => "one") | ((id: 1 | 2) => "other"), anything: unknown;
const ofUnion = listed(either)(1);
//=> "one"[] | "other"[]
// @ts-expect-error Argument of type 'unknown' is not assignable
listed(anything);
// @ts-expect-error Argument of type 'unknown' is not assignable
logged(anything);

// A limit: a wrapper that changes nothing is settled by the first generic overload that it is passed to.
lodash.map(
  { a: 1 },
  // @ts-expect-error 'value' is of type 'unknown'
  logged((value) => value.toFixed()),
);
// A limit: without a context, a parameter with a default is `unknown`, as under plain generics.
const most = logged((_id: string, limit = 10) => limit)("a");
//=> unknown
