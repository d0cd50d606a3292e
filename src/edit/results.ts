import type { Build } from "../core/build.js";
import type { Identical } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { SetResult } from "../parts/set.js";
import type { Args } from "../signature/args.js";
import type { Rebuild } from "../signature/bare.js";
import type { Apply, Mapper } from "../signature/mapper.js";
import type { Returns } from "../signature/returns.js";
import type { UnlessUnchanged } from "../signature/unchanged.js";

/**
 * `F` with every overload returning `Result`.
 *
 * Unlike `MatchArgs` it keeps `this`. Type parameters become their constraints unless `F` already returns `Result`.
 *
 * @example
 * ```ts
 * import type { WithReturn } from "match-args";
 *
 * type Chained = WithReturn<{ (fd: number): "fd"; (path: string): "path" }, boolean>;
 * //=> { (fd: number): boolean; (path: string): boolean; }
 * ```
 */
export type WithReturn<F extends AnyFunction, Result> = {
  open: (...args: Args<F>) => Result;
  known: PropertyKey extends keyof F ? Build<SetResult<Read<F>, Result>> : WithReturnEach<F, Result>;
}[Phase<F>];

type WithReturnEach<F, Result> = F extends unknown
  ? UnlessUnchanged<F, Result, Build<SetResult<Read<F>, Result>>>
  : never;

/**
 * `F` with every overload returning a promise of its own result.
 *
 * A function that already returns promises is handed back. Otherwise type parameters become their constraints.
 *
 * @example
 * ```ts
 * import type { Asyncify } from "match-args";
 *
 * type OpenLater = Asyncify<{ (fd: number): "fd"; (path: string): Promise<"path"> }>;
 * //=> { (fd: number): Promise<"fd">; (path: string): Promise<"path">; }
 * ```
 */
export type Asyncify<F extends AnyFunction> = {
  open: (...args: Args<F>) => Promise<Returns<F> | Awaited<Returns<F>>>;
  known: Rebuild<F, Promised<Read<F>>>;
}[Phase<F>];

type Promised<List> = List extends SignatureList ? PromisedEach<List> : List;

type PromisedEach<List extends SignatureList> = {
  [K in keyof List]: { this: List[K]["this"]; args: List[K]["args"]; returns: Promise<Awaited<List[K]["returns"]>> };
};

/**
 * `F` with the result of each overload passed through a `Mapper`.
 *
 * Type parameters become their constraints before the mapper sees them, unless no result changes.
 *
 * @example
 * ```ts
 * import type { Mapper, MapReturn } from "match-args";
 *
 * interface Listed extends Mapper {
 *   output: this["input"][];
 * }
 * type OpenAll = MapReturn<{ (fd: number): "fd"; (path: string): "path" }, Listed>;
 * //=> { (fd: number): "fd"[]; (path: string): "path"[]; }
 * ```
 */
export type MapReturn<F extends AnyFunction, Fn extends Mapper> = {
  open: (...args: Args<F>) => Apply<Fn, Returns<F>>;
  known: MapResults<F, Fn, PropertyKey>;
}[Phase<F>];

// A result `T` reads as `unknown`, which many mappers leave as it is although they would change a real `T`.
export type MapResults<F extends AnyFunction, Fn extends Mapper, Key> = [unknown, false] extends [
  Returns<F>,
  KeepsAll<Fn, Key>,
]
  ? Build<Mapped<Read<F>, Fn, Key>>
  : Rebuild<F, Mapped<Read<F>, Fn, Key>>;

type Samples = ["text", 1, true, null, undefined, [1], { key: 1 }, () => 1, Promise<1>];

type KeepsAll<Fn extends Mapper, Key, List = Samples> = {
  [K in keyof List]: Identical<Apply<Fn, List[K], Key>, List[K]>;
} extends true[]
  ? true
  : false;

type Mapped<List, Fn extends Mapper, Key> = List extends SignatureList ? MappedEach<List, Fn, Key> : List;

type MappedEach<List extends SignatureList, Fn extends Mapper, Key> = {
  [K in keyof List]: { this: List[K]["this"]; args: List[K]["args"]; returns: Apply<Fn, List[K]["returns"], Key> };
};
