import type { Identical } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Join } from "../parts/join-parameters.js";
import type { Flatten, OrMessage, WithArgLists } from "../parts/signature-lists.js";
import type { Parameter, Split } from "../parts/split-parameters.js";
import type { Build } from "../rebuild/build.js";
import type { Overloads } from "../rebuild/editable-signatures.js";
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
 * import type { Callbackify } from "match-args";
 *
 * type Find = Callbackify<(id: number) => Promise<Date>>;
 * //=> (id: number, callback: (error: Error | null, value: Date) => void) => void
 * ```
 */
export type Callbackify<F extends AnyFunction> = {
  open: (...args: [...Args<F>, (error: Error | null, value?: Awaited<Returns<F>>) => void]) => void;
  known: Build<Callbackified<Overloads<F>>>;
}[Phase<F, Build<Callbackified<Overloads<F>>>>];

type Callbackified<List> = List extends SignatureList
  ? OrMessage<
      Flatten<CallbackifiedEach<List>>,
      "No overload returns a promise, so there is nothing to callbackify. Apply Asyncify first."
    >
  : List;

type CallbackifiedEach<List extends SignatureList> = {
  [K in keyof List]: [List[K]["returns"]] extends [PromiseLike<unknown>]
    ? WithArgLists<
        { this: List[K]["this"]; args: List[K]["args"]; returns: void },
        WithCallback<Split<List[K]["args"]>, Awaited<List[K]["returns"]>>
      >
    : [];
};

type WithCallback<Parameters, Value> = Parameters extends Parameter[]
  ? Join<[...Parameters, ...Split<[callback: CallbackFor<Value>]>]>
  : never;

type CallbackFor<Value> =
  Identical<Value, void> extends true ? (error: Error | null) => void : (error: Error | null, value: Value) => void;
