import type { RemoveArg } from "match-args";

// A limit: generic code cannot see an edited parameter list.

function unchecked<F extends (now: Date, ...args: any[]) => any>(fn: F): RemoveArg<F, 0> {
  return (...args) => fn(new Date(), ...args);
}
function checked<A extends unknown[], R>(fn: (now: Date, ...args: A) => R): (...args: A) => R {
  return (...args) => fn(new Date(), ...args);
}
