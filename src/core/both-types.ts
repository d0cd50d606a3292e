import type { IsGuard } from "./guard.js";
import type { HasExtras } from "./properties.js";

// Assumption: a function's parameters are typed by the members of a union that have one signature, and not by an
// intersection of signatures with different type parameters.
//
//   FittingBoth<<T>(value: T) => T, (value: unknown) => unknown> is met only by a function that fits both,
//   and gives `(value) => value` the parameter type T

/** A type for functions that fit `Declared` and `Rebuilt`. Its second member, which no function fits, supplies the context. */
export type FittingBoth<Declared, Rebuilt> = (Declared & Rebuilt & NoContext<Declared>) | (Declared & ContextOnly);

// TypeScript 7 explains an error by the member of the union that has the fewest parts, which must be the first.
export type ContextOnly = { readonly "match-args context": never } & { readonly "match-args context"?: never } & {
  "match-args context"?: never;
};

/** TypeScript 5.4 lets the first member spoil the second's types, unless its signatures differ in type parameters. */
type NoContext<Declared> = true extends IsGuard<Declared> | HasExtras<Declared>
  ? <_One, _Two, _Three>(...args: never) => unknown
  : unknown;

/** The `Declared` of a `FittingBoth`. Any other type stays as it is. */
export type WithoutDriverParts<F> = [Extract<F, ContextOnly>] extends [never]
  ? F
  : Extract<F, ContextOnly> extends infer Declared & ContextOnly
    ? Declared
    : F;
