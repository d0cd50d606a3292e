import type { HoldsNow } from "../core/assignable.js";
import type { Identical } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { Parameter, Split } from "../parts/split-parameters.js";
import type { Branched, Branching } from "../rebuild/edits/branch.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { ErasedOverloads } from "../rebuild/rungs/4-erase.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * `F` with each overload's promise turned into a last parameter, an error-first callback.
 *
 * An overload that returns no promise is left out, and if none does the result is an error. After an optional parameter
 * there is an overload for each way to call. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Find = Callbackify<(id: number) => Promise<Date>>;
 * //=> (id: number, callback: (error: Error | null, value: Date) => void) => void
 * ```
 */
export type Callbackify<F extends AnyFunction> = {
  open: Meanwhile<
    F,
    Callbackified<F>,
    (...args: [...Args<F>, (error: Error | null, value?: Awaited<Returns<F>>) => void]) => void
  >;
  known: Callbackified<F>;
}[Phase<F, Callbackified<F>>];

type Callbackified<F> = ErasedOverloads<
  F,
  Branched<
    OverloadsToEdit<F>,
    CallingBack,
    "No overload returns a promise, so there is nothing to callbackify. Apply Asyncify first."
  >
>;

interface CallingBack extends Branching {
  lists: WithCallback<Split<this["args"]>, this["returns"]>;
  newResult: void;
}

type WithCallback<Parameters, Result> = [Result] extends [PromiseLike<unknown>]
  ? Parameters extends Parameter[]
    ? ArgListsOf<[...Parameters, ...Split<[callback: CallbackFor<Awaited<Result>, Parameters>]>]>
    : never
  : [];

type CallbackFor<Value, Anchor> =
  HoldsNow<Anchor, Identical<Value, void>> extends true
    ? (error: Error | null) => void
    : (error: Error | null, value: Value) => void;
