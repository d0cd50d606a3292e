import { defineWrapper } from "match-args";

declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function load(fd: number): Promise<"fd">;
declare function load(path: string): Promise<"path">;
declare class Account {
  private secret: 1;
}
declare const account: Account, anything: any, flag: boolean;

// What a body adds beside the source's result stays as it is: `any`, `unknown`, and a class with a private member.
const annotated = defineWrapper((fn) => (...args) => ({
  value: fn(...args),
  extra: anything,
  cause: anything as unknown,
}));
const withAny = annotated(open)(1);
//=> { value: "fd"; extra: any; cause: unknown; }
const orAccount = defineWrapper(
  (fn) =>
    (...args) =>
      flag ? [fn(...args)] : account,
);
const either = orAccount(open)("a");
//=> Account | "path"[]

// The source's arguments may be part of the result.
const traced = defineWrapper(<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A): [R, ...A] => [
  fn(...args),
  ...args,
]);
const trace = traced(open)(1);
//=> ["fd", fd: number]

// A `this` that the wrapper declares is asked of its callers.
const dated = defineWrapper(
  <A extends unknown[], R>(fn: (...args: A) => R) =>
    function (this: Date, ...args: A) {
      return [fn(...args)];
    },
);
const datedOpen = dated(open);
//=> Wrapped<{ (this: Date, fd: number): "fd"[]; (this: Date, path: string): "path"[]; }>

// A wrapper that wants a promise sees what is inside it.
const paired = defineWrapper(
  <A extends unknown[], R>(fn: (...args: A) => Promise<R>, see: (value: R) => void) =>
    async (...args: A): Promise<[R]> => [await fn(...args)],
);
const pair = paired(load, () => {})("a");
//=> Promise<["path"]>

// The source's arguments may come with the source, and not with the call.
const lazy = defineWrapper(<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => (): R[] => [fn(...args)]);
const thunk = lazy((id: number) => new Date(id), 1);
//=> Wrapped<() => Date[]>

// A source that may return `any` need not return a promise.
const loose = defineWrapper(<F extends (...args: any[]) => any>(fn: F) => (...args: Parameters<F>): ReturnType<F>[] => [
  fn(...args),
]);
const looseResult = loose(open)(1);
//=> "fd"[]

// A source of the type `any` gives a function that takes anything.
const listed = defineWrapper((fn) => (...args) => [fn(...args)]);
const ofAny = listed(anything)(1, 2);
//=> any[]
