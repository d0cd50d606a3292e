import { defineWrapper, type Shape } from "match-args";

// A shape that changes a generic overload erases its type parameters.

interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
const listed = defineWrapper<Listed>((fn) => (...args) => [fn(...args)]);
const mirrored = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args),
);

declare function pick<T>(items: T[], test: (item: T) => boolean): T;
declare function pick(): undefined;

const erased = listed(pick)([1], (item: number) => item > 0);
//=> unknown[]
// @ts-expect-error 'item' is of type 'unknown'
listed(pick)([1], (item) => item > 0);
// @ts-expect-error type parameters are erased here
listed(pick)<number>([1], () => true);

const exact = mirrored(pick)([1], (item) => item > 0);
//=> number
const one = listed(<T>(items: T[], test: (item: T) => boolean) => pick(items, test))([1], (item) => item > 0);
//=> number[]
