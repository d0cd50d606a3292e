import type { Unwrapped, Wrapped } from "#core/wrapped.js";

type Constrained<A extends unknown[], R> = { open: (...args: A) => R[] }[keyof R extends unknown ? "open" : never];
declare function listed<A extends unknown[], R>(fn: (...args: A) => R): Wrapped<Constrained<A, R>>;

const carried = listed(<T>(value: T) => value)(new Date());
//=> Date[]
declare const overloaded: Wrapped<{ (a: 1): 1; (a: 2): 2 }>;
const first = overloaded(1);
//=> 1
type Inside = [Unwrapped<Wrapped<() => 1>>, Unwrapped<() => 2>];
//=> [() => 1, () => 2]
