import type { IsAnyOrNever, IsNever, Not, OrElse } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { Callable } from "../parts/members.js";
import type { AsRequired, Parameter, Split } from "../parts/split-parameters.js";
import type { AfterFirst, FirstType } from "../parts/tuple.js";
import type { Branched, Branching } from "../rebuild/edits/branch.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { ErasedOverloads } from "../rebuild/rungs/4-erase.js";
import type { Args } from "../signature/args.js";

/**
 * `F` with each overload's last parameter, an error-first callback, turned into a promise of that callback's value.
 *
 * An overload without such a callback is left out, and if none has one the result is an error. A callback without a
 * value gives `Promise<void>`. With `errorFirst: false` the callback's first parameter is its value, and with
 * `multiArgs: true` the promise holds a tuple of all its values. Type parameters become their constraints.
 *
 * An optional parameter before the callback must be passed, if only as `undefined`, or the callback would take its place.
 *
 * @example
 * ```ts
 * import type { stat } from "node:fs";
 *
 * declare const statLater: Promisify<typeof stat>;
 * const size = statLater("notes.txt", { bigint: true }).then((stats) => stats.size);
 * //=> Promise<bigint>
 * ```
 */
export type Promisify<
  F extends AnyFunction,
  Options extends KnownOptions<Options, { errorFirst?: boolean; multiArgs?: boolean }> = {},
> = {
  open: Meanwhile<F, Promisified<F, Options>, (...args: PendingArgs<F>) => Promise<unknown>>;
  known: Promisified<F, Options>;
}[Phase<F, Promisified<F, Options>>];

type Promisified<
  F,
  Options,
  // `any` is taken for a function that ends in a callback.
  Source = unknown extends F ? (...args: [...any[], (error: any, ...values: any[]) => void]) => any : F,
  IfNone = Options extends { errorFirst: false }
    ? "No overload ends in a callback, so there is nothing to promisify. Use Asyncify to wrap the result."
    : "No overload ends in an error-first callback. Use Asyncify, or pass errorFirst: false for a callback without an error.",
> = ErasedOverloads<Source, Branched<OverloadsToEdit<Source>, Promisifying<Options>, IfNone>>;

interface Promisifying<Options> extends Branching {
  lists: OrElse<WithoutCallback<Split<this["args"]>, Options>["lists"], []>;
  newResult: Promise<Awaited<WithoutCallback<Split<this["args"]>, Options>["value"]>>;
}

/** The other parameters, and the callback's value; `never` if the list does not end in a callback. */
type WithoutCallback<Parameters, Options> = Parameters extends [
  ...infer Init extends Parameter[],
  Parameter<"required" | "optional", infer Last>,
]
  ? IsCallback<Last, Options> extends true
    ? { lists: ArgListsOf<AllPassed<Init>>; value: PromisedValue<Values<Args<Callable<Last>>, Options>, Options> }
    : never
  : never;

type AllPassed<List extends Parameter[]> = {
  [K in keyof List]: List[K] extends Parameter<"optional"> ? AsRequired<List[K]> : List[K];
};

type IsCallback<Type, Options> =
  IsAnyOrNever<NonNullable<Type>> extends true
    ? false
    : [NonNullable<Type>] extends [AnyFunction]
      ? Options extends { errorFirst: false }
        ? true
        : MayBeError<FirstType<Args<Callable<Type>>>>
      : false;

type MayBeError<First> = unknown extends First ? true : Not<IsNever<Extract<First, Error | null | undefined>>>;

/** What the callback gets on success. A list that starts with a sure error is the failure of a pair such as `[Error] | [null, T]`. */
type Values<List, Options> = Options extends { errorFirst: false }
  ? List
  : AfterFirst<OrElse<Exclude<List, readonly [Error, ...ArgList]>, List>>;

type PromisedValue<List, Options> = Options extends { multiArgs: true }
  ? List
  : List extends readonly []
    ? void
    : FirstType<List>;
