import type { HasOneSignature } from "../../core/count.js";
import type { Identical, IsUnion } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { AnyFunction, ArgList, Constructible } from "../../core/signature.js";
import type { Spreadable, TakesUnion } from "../../core/spread.js";
import type { AsCalled } from "../../core/unions.js";
import type { NeedsReceiver, Receiver } from "../../parts/declared-this.js";
import type { Fail } from "../../rebuild/build.js";
import type { Args } from "../../signature/args.js";
import type { Returns } from "../../signature/returns.js";

/**
 * What `forward` gives.
 *
 * @frozen Forwarded
 */
export type Forwarded<F extends AnyFunction> = {
  open: InGenericCode<F>;
  known: HasOneSignature<F> extends true ? F & TakesUnion<F> & ForwardedConstructors<F> : ForwardedAny<F>;
}[Phase<F>];

// Distributing on `F` lets generic code be judged by its constraint.
type InGenericCode<F extends AnyFunction> = {
  free: (...args: Args<F>) => Returns<F>;
  bound: (this: Receiver<F>, ...args: Args<F>) => Returns<F>;
}[F extends unknown ? (NeedsReceiver<F> extends true ? "bound" : "free") : never];

type ForwardedAny<F> = [F] extends [never]
  ? (...args: never) => never
  : unknown extends F
    ? (...args: any[]) => any
    : true extends IsUnion<F>
      ? AsOneSignature<AsCalled<F>>
      : AsOneSignature<F> & ForwardedConstructors<F>;

type AsOneSignature<F> = [F] extends [AnyFunction]
  ? NeedsReceiver<F> extends true
    ? (this: Receiver<F>, ...args: Spread<Args<F>>) => Returns<F>
    : <First extends ArgList>(...args: UnlessNotSpread<First, Spread<Args<F>>>) => Returns<F>
  : Fail<"No call suits every member of this union of functions. Narrow it first.">;

/**
 * `List`, unless the call passes one as its only argument. The compiler's own account of that runs to pages.
 *
 * @frozen UnlessNotSpread
 */
type UnlessNotSpread<First, List extends ArgList> = [First] extends [unknown]
  ? { open: List; known: Identical<First, List> extends true ? NotSpread<List> : List }[Phase<First>]
  : [First, ...never[]];

type NotSpread<List extends ArgList> = [[List]] extends [List]
  ? List
  : [error: Fail<"This is a list of arguments. Spread it, as in forward(fn)(...args).">];

/** A rest parameter that takes the spread of a union: `[1] | [2]` as it is, and `[1]` as `[1] | readonly [1]`. */
type Spread<List extends ArgList> = true extends IsUnion<List> ? List : Spreadable<List>;

export type ForwardedConstructors<Class> = Class extends abstract new (
  ...args: never
) => infer Instance
  ? Class &
      (Class extends Constructible
        ? new (
            ...args: Spread<Args<Class>>
          ) => Instance
        : abstract new (
            ...args: Spread<Args<Class>>
          ) => Instance)
  : unknown;
