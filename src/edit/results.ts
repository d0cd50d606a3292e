import type { Assemble } from "../core/assemble.js";
import type { ReadsWhole } from "../core/generics.js";
import type { Identical, IdenticalNow } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { ReadPlain } from "../core/plain.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { SetResult } from "../parts/set-in-each.js";
import type { Build } from "../rebuild/build.js";
import type { Overloads } from "../rebuild/editable-signatures.js";
import type { BuildSameArgs, IsUnchangedBy, WithChances } from "../rebuild/edited-function.js";
import type { Chances } from "../rebuild/erasure.js";
import type { Fail } from "../rebuild/error.js";
import type { Apply, Mapper } from "../rebuild/mapper.js";
import type { KeepsRealResults, UnlessUnchanged } from "../rebuild/safe-to-hand-back.js";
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
 * import type { WithReturn } from "match-args";
 *
 * type Chained = WithReturn<{ (fd: number): "fd"; (path: string): "path" }, boolean>;
 * //=> { (fd: number): boolean; (path: string): boolean; }
 * ```
 */
export type WithReturn<F extends AnyFunction, Result> = {
  open: (...args: Args<F>) => Result;
  known: Returning<F, Result>;
}[Phase<F, Returning<F, Result>>];

type Returning<F, Result> = PropertyKey extends keyof F
  ? Build<SetResult<Overloads<F>, Result>>
  : WithReturnEach<F, Result>;

type WithReturnEach<F, Result> = F extends unknown
  ? UnlessUnchanged<F, Result, BuildSameArgs<F, SetResult<Overloads<F>, Result>>>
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
  known: Asyncified<F>;
}[Phase<F, Asyncified<F>>];

type Asyncified<F extends object> = PropertyKey extends keyof F ? Build<Promised<Read<F>>> : AsyncifyEach<F>;

type AsyncifyEach<F extends object> = F extends unknown
  ? ReadPlain<F>["plain"] extends true
    ? AsyncifyPlain<F, ReadPlain<F>["returns"]>
    : IsUnchangedBy<F, Promised<Overloads<F>>, Promising> extends true
      ? CallsOf<F>
      : BuildSameArgs<F, Promised<Overloads<F>>>
  : never;

interface Promising extends Mapper {
  output: Promise<Awaited<this["input"]>>;
}

// Generic code must not be left waiting for `Result`, which `IdenticalNow` never does.
type AsyncifyPlain<F extends object, Result> =
  IdenticalNow<F, Result, Promise<Awaited<Result>>> extends true
    ? CallsOf<F>
    : (...args: ReadPlain<F>["args"]) => Promise<Awaited<Result>>;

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
}[Phase<F, MapResults<F, Fn, PropertyKey>>];

// A mapper may be recursive, as a pipeline's is, and then even a test of its output against `unknown` never ends. So the
// new list is assembled untested, and the output is looked at only where handing `F` back would save something.
export type MapResults<F, Fn extends Mapper, Key> = PropertyKey extends keyof F
  ? MapList<AnyAsFunction<F>, Read<F>, Fn, Key>
  : F extends unknown
    ? MapList<F, Overloads<F>, Fn, Key>
    : never;

type MapList<F, List, Fn extends Mapper, Key> = List extends SignatureList
  ? ReadsWhole<F> extends true
    ? Assemble<Mapped<List, Fn, Key>>
    : ChangesNoResult<F, List, Fn, Key> extends true
      ? CallsOf<F>
      : WithChances<Assemble<Mapped<List, Fn, Key>>, F, Chances<F, List, Mapped<List, Fn, Key>>, Mapped<List, Fn, Key>>
  : Fail<List>;

type ChangesNoResult<F, List extends SignatureList, Fn extends Mapper, Key> = false extends {
  [K in keyof List]: Identical<Apply<Fn, List[K]["returns"], Key>, List[K]["returns"]>;
}[number]
  ? false
  : KeepsRealResults<F, List, Fn, Key>;

type Mapped<List extends SignatureList, Fn extends Mapper, Key> = {
  [K in keyof List]: { this: List[K]["this"]; args: List[K]["args"]; returns: Apply<Fn, List[K]["returns"], Key> };
};
