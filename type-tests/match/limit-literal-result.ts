import { matchArgsFF } from "match-args";

// An object literal result leaks the source's type parameter, and one from a generic function does not.

declare function first<T>(items: T[]): T;
const box = <Value>(value: Value) => ({ value });

const leaky = matchArgsFF(first, (...args) => ({ value: first(...args) }));
// @ts-expect-error Type 'T' is not assignable to type 'number'
const stray: number = leaky([1]).value;

const sound = matchArgsFF(first, (...args) => box(first(...args)))([1]).value;
//=> number
