import type { IsAssignable } from "#core/assignable.js";

declare function bind<A extends unknown[], R>(fn: (id: 1, ...args: A) => R): (...args: A) => R;
const get = bind(<K extends "zoom" | "shell">(_id: 1, key: K) => key);
type Answers = [
  IsAssignable<typeof get, (key: "zoom") => "zoom">,
  IsAssignable<typeof get, (key: "zoom") => "shell">,
  IsAssignable<typeof get, (key: "size") => unknown>,
];
//=> [true, false, false]
