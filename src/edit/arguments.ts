import type { Extends } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { IsLiteral } from "../parts/literals.js";
import type { Parameter, Retype, Split } from "../parts/split-parameters.js";
import type { Branched, Branching } from "../rebuild/edits/branch.js";
import type { Edit } from "../rebuild/edits/edit.js";
import type { WithEdit, WithOverloads } from "../rebuild/edits/with-edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * `F` with the parameters in `Added` before its own. The tuple's labels name them.
 *
 * An optional parameter before a required one becomes two overloads. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Traced = PrependArgs<{ (fd: number): "fd"; (path: string): "path" }, [trace: symbol]>;
 * //=> { (trace: symbol, fd: number): "fd"; (trace: symbol, path: string): "path"; }
 * ```
 */
export type PrependArgs<F extends AnyFunction, Added extends ArgList> = {
  open: Meanwhile<F, WithPrepended<F, Added>, (...args: [...Added, ...Args<F>]) => Returns<F>>;
  known: WithPrepended<F, Added>;
}[Phase<F, WithPrepended<F, Added>>];

type WithPrepended<
  F,
  Added extends ArgList,
  IsAllRequired = number extends Added["length"] ? false : Extends<Added["length"], Required<Added>["length"]>,
> = IsAllRequired extends true ? WithEdit<F, Prepending<Added>> : Splice<F, 0, { insert: Split<Added> }>;

// Required parameters can simply be spread, which also works on a generic `(...args: A) => R`.
interface Prepending<Added extends ArgList> extends Edit {
  newArgs: [...Added, ...this["args"]];
}

/**
 * `F` with the parameters in `Added` after its own. The tuple's labels name them.
 *
 * Where one tuple cannot hold the order, the result has an overload for each way to call it. A second rest parameter
 * gives an error. Type parameters become their constraints; `Extend` keeps them.
 *
 * @example
 * ```ts
 * type Get = AppendArgs<(url: string, init?: object) => void, [done: () => void]>;
 * //=> { (url: string, done: () => void): void; (url: string, init: object | undefined, done: () => void): void; }
 * ```
 */
export type AppendArgs<F extends AnyFunction, Added extends ArgList> = {
  open: Meanwhile<F, Splice<F, "end", { insert: Split<Added> }>, (...args: [...Args<F>, ...Added]) => Returns<F>>;
  known: Splice<F, "end", { insert: Split<Added> }>;
}[Phase<F, Splice<F, "end", { insert: Split<Added> }>>];

/**
 * `F` with the parameters in `Added` put in at `Index`. A negative index counts from the end: `-1` is before the last.
 *
 * An overload that is too short stays as it is; if all are, the result is an error. Type parameters become their
 * constraints.
 *
 * @example
 * ```ts
 * type Copy = InsertArgs<(from: string, done: () => void) => void, -1, [to: string]>;
 * //=> (from: string, to: string, done: () => void) => void
 * ```
 */
export type InsertArgs<F extends AnyFunction, Index extends number, Added extends ArgList> = {
  open: Meanwhile<F, Splice<F, Index, { insert: Split<Added> }>, (...args: PendingArgs<F | Added>) => Returns<F>>;
  known: Splice<F, Index, { insert: Split<Added> }>;
}[Phase<F, Splice<F, Index, { insert: Split<Added> }>>];

/**
 * `F` without the parameter at `Index`. A negative index counts from the end, and a rest parameter counts as one.
 *
 * An overload that is too short stays as it is; if all are, the result is an error. Type parameters become their
 * constraints.
 *
 * @example
 * ```ts
 * type Handler = RemoveArg<(context: Date, id: string, force?: boolean) => void, 0>;
 * //=> (id: string, force?: boolean | undefined) => void
 * ```
 */
export type RemoveArg<F extends AnyFunction, Index extends number> = {
  open: Meanwhile<F, Splice<F, Index, "remove">, (...args: PendingArgs<F>) => Returns<F>>;
  known: Splice<F, Index, "remove">;
}[Phase<F, Splice<F, Index, "remove">>];

/**
 * `F` with `Type` as the type of the parameter at `Index`, which keeps its name and stays optional if it was.
 *
 * For a rest parameter, `Type` is the type of each element. Indexes work as in `RemoveArg`. Type parameters become
 * their constraints.
 *
 * @example
 * ```ts
 * type Sum = SetArg<(label: string, ...values: number[]) => void, -1, bigint>;
 * //=> (label: string, ...values: bigint[]) => void
 * ```
 */
export type SetArg<F extends AnyFunction, Index extends number, Type> = {
  open: Meanwhile<F, Splice<F, Index, { set: Type }>, (...args: PendingArgs<F>) => Returns<F>>;
  known: Splice<F, Index, { set: Type }>;
}[Phase<F, Splice<F, Index, { set: Type }>>];

type Position = number | "end";

/** `F` with `What` done at `Index` in every overload that reaches so far. */
type Splice<
  F,
  Index extends Position,
  What extends { insert: Parameter[] } | { set: unknown } | "remove",
> = WithOverloads<
  F,
  IsLiteral<Index> extends true
    ? SpliceAll<OverloadsToEdit<F>, Index, What>
    : "The index must be one literal number, such as 0 or -1."
>;

type SpliceAll<List, Index extends Position, What> = List extends SignatureList
  ? [Changed<Split<List[number]["args"]>, Index, What>] extends [never]
    ? `No overload has a parameter at index ${Index}. Count from 0, or from -1 at the end.`
    : Branched<List, Splicing<Index, What>>
  : List;

interface Splicing<Index extends Position, What> extends Branching {
  lists: NewArgs<this["args"], Index, What>;
}

type NewArgs<List, Index extends Position, What> = List extends unknown
  ? ArgListsOr<Changed<Split<List>, Index, What>, List>
  : never;

type ArgListsOr<Params, Old> = [Params] extends [never]
  ? [Old]
  : Params extends Parameter[]
    ? ArgListsOf<Params>
    : never;

/** The parameters after the change; `never` if they do not reach `Index`. */
type Changed<From, Index extends Position, What, Before extends Parameter[] = []> = From extends Parameter[]
  ? Index extends "end"
    ? ChangeAt<From, [], What>
    : `${Index}` extends `${Before["length"]}` | `-${From["length"]}`
      ? ChangeAt<Before, From, What>
      : From extends [infer Head extends Parameter, ...infer Rest]
        ? Changed<Rest, Index, What, [...Before, Head]>
        : never
  : never;

type ChangeAt<Before extends Parameter[], From extends Parameter[], What> = What extends { insert: Parameter[] }
  ? [...Before, ...What["insert"], ...From]
  : From extends [infer Target extends Parameter, ...infer After]
    ? [...Before, ...(What extends { set: infer Type } ? [Retype<Target, Type>] : []), ...After]
    : never;
