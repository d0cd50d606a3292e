import type { Phase } from "../core/phase.js";
import type { ListOf, Obstacle } from "../core/read.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Build, Fail } from "../rebuild/build.js";
import type { Args } from "./args.js";
import type { Returns } from "./returns.js";

/**
 * The overloads of `F`, in order, as a tuple of `{ this; args; returns }`.
 *
 * Use it with `FromSignatures` to write an edit of your own. `this` is `unknown` where none is declared.
 * Type parameters become their constraints, and a type guard returns `boolean`.
 *
 * @example
 * ```ts
 * type Parse = Signatures<{ (text: string): Date; (this: Date, ms: number): number }>;
 * //=> [{ this: unknown; args: [text: string]; returns: Date; }, { this: Date; args: [ms: number]; returns: number; }]
 * ```
 */
export type Signatures<F extends AnyFunction> = {
  open: { this: unknown; args: Args<F>; returns: Returns<F> }[];
  known: ListOf<F> | Fail<Obstacle<F>>;
}[Phase<F>];

/**
 * The function type with these overloads, in order: the inverse of `Signatures`.
 *
 * `this` may be left out of an entry. When only some entries have one, the others show `this: unknown`.
 *
 * @example
 * ```ts
 * type Open = FromSignatures<[{ args: [fd: number]; returns: "fd" }, { args: [path: string]; returns: "path" }]>;
 * //=> { (fd: number): "fd"; (path: string): "path"; }
 * ```
 */
export type FromSignatures<List extends readonly { this?: unknown; args: ArgList; returns: unknown }[]> = {
  open: (...args: List[number]["args"]) => List[number]["returns"];
  known: Build<[List] extends [never] ? [] : { [K in keyof List]: List[K] & { this: unknown } }>;
}[Phase<List>];
