import type { OrElse } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { NeedsReceiver, Receiver } from "../parts/declared-this.js";
import type { AfterFirst, FirstType, Tail } from "../parts/tuple.js";
import type { Edit, EditEach, SetThis } from "../rebuild/edits/edit.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { ErasedOverloads } from "../rebuild/rungs/4-erase.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * `F` with `This` as the `this` of every overload, in place of any it had.
 *
 * Type parameters become their constraints unless that is already the case.
 *
 * @example
 * ```ts
 * type Method = WithThis<(unit: string) => number, Date>;
 * //=> (this: Date, unit: string) => number
 * ```
 */
export type WithThis<F extends AnyFunction, This> = {
  open: Meanwhile<F, WithEdit<F, SetThis<This>>, (this: This, ...args: Args<F>) => Returns<F>>;
  known: WithEdit<F, SetThis<This>>;
}[Phase<F, WithEdit<F, SetThis<This>>>];

/**
 * `F` with no `this` on any overload: the type of a bound method.
 *
 * A function that declares no `this` is handed back. Otherwise type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Bound = WithoutThis<(this: Date, unit: string) => number>;
 * //=> (unit: string) => number
 * ```
 */
export type WithoutThis<F extends AnyFunction> = {
  open: Meanwhile<F, WithEdit<F, SetThis<unknown>>, (...args: Args<F>) => Returns<F>>;
  known: WithEdit<F, SetThis<unknown>>;
}[Phase<F, WithEdit<F, SetThis<unknown>>>];

/**
 * `F` with its receiver as a first parameter named `self`.
 *
 * `Self` is the type of that parameter. It defaults to each overload's `this`; pass it for a class's methods, which
 * declare none. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Test = ThisToArg<RegExp["test"], RegExp>;
 * //=> (self: RegExp, string: string) => boolean
 * ```
 */
export type ThisToArg<F extends AnyFunction, Self = never> = {
  open: Meanwhile<F, WithEdit<F, SelfFirst<Self>>, (self: OrElse<Self, Receiver<F>>, ...args: Args<F>) => Returns<F>>;
  known: WithEdit<F, SelfFirst<Self>>;
}[Phase<F, WithEdit<F, SelfFirst<Self>>>];

interface SelfFirst<Self> extends SetThis<unknown> {
  newArgs: [...[self: OrElse<Self, this["this"]>], ...this["args"]];
}

/**
 * `F` with its first parameter as its `this`.
 *
 * An overload without parameters stays as it is. A function that has no parameter at all, or that needs a `this`
 * already, gives an error. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Method = ArgToThis<(date: Date, unit: string) => number>;
 * //=> (this: Date, unit: string) => number
 * ```
 */
export type ArgToThis<F extends AnyFunction> = {
  open: Meanwhile<F, WithFirstAsThis<F>, (this: Args<F>[0], ...args: Tail<Args<F>>) => Returns<F>>;
  known: WithFirstAsThis<F>;
}[Phase<F, WithFirstAsThis<F>>];

type WithFirstAsThis<F, List = OverloadsToEdit<F>> = ErasedOverloads<
  F,
  true extends NeedsReceiver<F>
    ? "The function already declares `this`, which would be lost. Apply WithoutThis first."
    : List extends readonly { args: readonly [] }[]
      ? "The function has no parameter that could become `this`. Use WithThis to add one."
      : EditEach<List, Shifting>
>;

interface Shifting extends Edit {
  newThis: [this["args"]] extends [readonly []] ? this["this"] : FirstType<this["args"]>;
  newArgs: AfterFirst<this["args"]>;
}
