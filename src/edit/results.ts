import type { IdenticalNow, IsAnyOrNever } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { ReadPlain } from "../core/plain.js";
import type { AnyFunction } from "../core/signature.js";
import type { Edit, SetResult } from "../rebuild/edits/edit.js";
import type { Apply, Mapper } from "../rebuild/edits/mapper.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * `F` with every overload returning `Result`.
 *
 * Unlike `MatchArgs` it keeps `this`. Type parameters become their constraints unless `F` already returns `Result`.
 *
 * @example
 * ```ts
 * type Chained = WithReturn<{ (fd: number): "fd"; (path: string): "path" }, boolean>;
 * //=> { (fd: number): boolean; (path: string): boolean; }
 * ```
 */
export type WithReturn<F extends AnyFunction, Result> = {
  open: Meanwhile<F, WithEdit<F, SetResult<Result>>, (...args: Args<F>) => Result>;
  known: WithEdit<F, SetResult<Result>>;
}[Phase<F, WithEdit<F, SetResult<Result>>>];

/**
 * `F` with every overload returning a promise of its own result.
 *
 * A function that already returns promises is handed back. Otherwise type parameters become their constraints.
 *
 * @example
 * ```ts
 * type OpenLater = Asyncify<{ (fd: number): "fd"; (path: string): Promise<"path"> }>;
 * //=> { (fd: number): Promise<"fd">; (path: string): Promise<"path">; }
 * ```
 */
export type Asyncify<F extends AnyFunction> = {
  open: Meanwhile<F, Asyncified<F>, (...args: Args<F>) => Promise<Returns<F> | Awaited<Returns<F>>>>;
  known: Asyncified<F>;
}[Phase<F, Asyncified<F>>];

type Asyncified<F extends object> =
  IsAnyOrNever<F> extends true
    ? WithEdit<F, Promising>
    : F extends unknown
      ? ReadPlain<F>["plain"] extends true
        ? AsyncifyPlain<F, ReadPlain<F>["returns"]>
        : WithEdit<F, Promising>
      : never;

interface Promising extends Edit {
  newResult: Promise<Awaited<this["returns"]>>;
}

/**
 * `Asyncify` of a plain function, at a third of the cost of `WithEdit`. It tests with `IdenticalNow`, so that generic
 * code is not left waiting where `Result` is a type parameter.
 */
type AsyncifyPlain<F extends object, Result> =
  IdenticalNow<F, Result, Promise<Awaited<Result>>> extends true
    ? CallsOf<F>
    : (...args: ReadPlain<F>["args"]) => Promise<Awaited<Result>>;

/**
 * `F` with the result of each overload passed through a `Mapper`.
 *
 * Type parameters become their constraints before the mapper sees them, unless no result changes.
 *
 * @example
 * ```ts
 * interface Listed extends Mapper {
 *   output: this["input"][];
 * }
 * type OpenAll = MapReturn<{ (fd: number): "fd"; (path: string): "path" }, Listed>;
 * //=> { (fd: number): "fd"[]; (path: string): "path"[]; }
 * ```
 */
export type MapReturn<F extends AnyFunction, Fn extends Mapper> = {
  open: Meanwhile<F, WithEdit<F, Mapping<Fn, PropertyKey>>, (...args: Args<F>) => Apply<Fn, Returns<F>>>;
  known: WithEdit<F, Mapping<Fn, PropertyKey>>;
}[Phase<F, WithEdit<F, Mapping<Fn, PropertyKey>>>];

export interface Mapping<Fn extends Mapper, Key> extends Edit {
  newResult: Apply<Fn, this["returns"], Key>;
  recursive: true;
  usersRule: true;
}
