import type {
  AppendArgs,
  Asyncify,
  Factory,
  PrependArgs,
  RemoveArg,
  ThisToArg,
  WithoutThis,
  WithReturn,
} from "match-args";
import { forward } from "match-args";

type Fn = (...args: never) => unknown;
declare function open(fd: number): "fd";
declare function open(path: string): "path";

function asyncify<F extends Fn>(fn: F): Asyncify<F> {
  return async (...args) => forward(fn)(...args);
}
const later = asyncify(open);
//=> { (fd: number): Promise<"fd">; (path: string): Promise<"path">; }

function succeeds<F extends Fn>(fn: F): WithReturn<F, boolean> {
  return (...args) => Boolean(forward(fn)(...args));
}

function traced<F extends Fn>(fn: F): PrependArgs<F, [trace: string]> {
  return (trace, ...args) => {
    trace.toUpperCase();
    return forward(fn)(...args);
  };
}
const withTrace = asyncify(traced(open));
//=> { (trace: string, fd: number): Promise<"fd">; (trace: string, path: string): Promise<"path">; }

function bound<F extends Fn>(fn: F, self: object): WithoutThis<F> {
  return (...args) => forward(fn).apply(self, args);
}

function detached<F extends Fn>(fn: F): ThisToArg<F> {
  return (self, ...args) => forward(fn).apply(self, args);
}

function withContext<F extends (context: Date, ...args: any[]) => any>(fn: F): RemoveArg<F, 0> {
  return (...args) => fn(new Date(), ...args);
}
const supplied = withContext((context: Date, id: string) => id);
//=> (id: string) => string

function callsUnknown<F extends Fn>(edited: RemoveArg<F, 0>) {
  // @ts-expect-error Argument of type '[number]' is not assignable to parameter of type
  edited(1);
}

function factory<Class extends new (...args: any[]) => any>(type: Class): Factory<Class> {
  return (...args) => new type(...args);
}
const url = factory(URL)("a");
//=> URL

function spread<A extends unknown[], R>(fn: (...args: A) => R): Asyncify<PrependArgs<typeof fn, [id: number]>> {
  return (id, ...args) => Promise.resolve(fn(...args));
}

type Callback<F extends Fn> = AppendArgs<WithReturn<RemoveArg<F, 0>, void>, [done: () => void]>;
type Composed = Callback<(context: Date, id: string) => 1>;
//=> (id: string, done: () => void) => void
