import type { Extends } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Split } from "../parts/split-parameters.js";
import type { Edit } from "../rebuild/edit.js";
import type { Rebuild } from "../rebuild/rebuild.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";
import type { Splice } from "./internal/splice.js";

/**
 * `F` with the parameters in `Added` before its own. The tuple's labels name them.
 *
 * An optional parameter before a required one becomes two overloads. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * import type { PrependArgs } from "match-args";
 *
 * type Traced = PrependArgs<{ (fd: number): "fd"; (path: string): "path" }, [trace: symbol]>;
 * //=> { (trace: symbol, fd: number): "fd"; (trace: symbol, path: string): "path"; }
 * ```
 */
export type PrependArgs<F extends AnyFunction, Added extends ArgList> = {
  open: (...args: [...Added, ...Args<F>]) => Returns<F>;
  known: WithPrepended<F, Added>;
}[Phase<F, WithPrepended<F, Added>>];

type WithPrepended<F, Added extends ArgList> =
  IsAllRequired<Added> extends true ? Rebuild<F, Prepending<Added>> : Splice<F, 0, { insert: Split<Added> }>;

type IsAllRequired<List extends ArgList> = number extends List["length"]
  ? false
  : Extends<List["length"], Required<List>["length"]>;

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
 * import type { AppendArgs } from "match-args";
 *
 * type Get = AppendArgs<(url: string, init?: object) => void, [done: () => void]>;
 * //=> { (url: string, done: () => void): void; (url: string, init: object | undefined, done: () => void): void; }
 * ```
 */
export type AppendArgs<F extends AnyFunction, Added extends ArgList> = {
  open: (...args: [...Args<F>, ...Added]) => Returns<F>;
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
 * import type { InsertArgs } from "match-args";
 *
 * type Copy = InsertArgs<(from: string, done: () => void) => void, -1, [to: string]>;
 * //=> (from: string, to: string, done: () => void) => void
 * ```
 */
export type InsertArgs<F extends AnyFunction, Index extends number, Added extends ArgList> = {
  open: (...args: PendingArgs<F | Added>) => Returns<F>;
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
 * import type { RemoveArg } from "match-args";
 *
 * type Handler = RemoveArg<(context: Date, id: string, force?: boolean) => void, 0>;
 * //=> (id: string, force?: boolean | undefined) => void
 * ```
 */
export type RemoveArg<F extends AnyFunction, Index extends number> = {
  open: (...args: PendingArgs<F>) => Returns<F>;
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
 * import type { SetArg } from "match-args";
 *
 * type Sum = SetArg<(label: string, ...values: number[]) => void, -1, bigint>;
 * //=> (label: string, ...values: bigint[]) => void
 * ```
 */
export type SetArg<F extends AnyFunction, Index extends number, Type> = {
  open: (...args: PendingArgs<F>) => Returns<F>;
  known: Splice<F, Index, { set: Type }>;
}[Phase<F, Splice<F, Index, { set: Type }>>];
