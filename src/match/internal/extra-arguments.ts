import type { HoldsNow, IsKnown } from "../../core/assignable.js";
import type { HasOneSignature } from "../../core/count.js";
import type { IsGenericOrGuard, ReadsWhole } from "../../core/generics.js";
import type { ListOf, Read } from "../../core/read.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { OpenArgs, OpenResult } from "../../edit/reshape.js";
import type { Padded } from "../../parts/tuple.js";
import type { HasFixedResults } from "../../rebuild/rungs/1-hand-back.js";
import type { Fit, Fits } from "../../rebuild/shapes/fit.js";
import type { ExtraOf, HasExtra, Shape } from "../../rebuild/shapes/shape.js";

/** The parameters after `fn`. `Now` is settled by the call. */
export type ExtraFor<F extends AnyFunction, S extends Shape, A, Result, Inferred, Otherwise extends ArgList, Now> =
  HasExtra<S> extends true ? EachExtra<ExtraOf<S, A, Result, Inferred, []>, F, S, Inferred, Now> : Otherwise;

/**
 * Each extra parameter, which must suit every overload. For `extra: [keep: (result: this["returns"]) => boolean]`:
 *
 *   () => 1                    [keep: (result: 1) => boolean]
 *   { (): 1; (id: 2): 2 }      [keep: ((result: 1) => boolean) & ((result: 2) => boolean)]
 *
 * Only one member of the union is left: the first for a source with one plain signature, otherwise the second. The first
 * has `Plain[K]` outside any conditional type, since the compiler infers nothing from inside one. That lets it learn a
 * type from one extra argument and use it for a callback in the next, as it does in a signature written by hand.
 */
type EachExtra<Plain extends ArgList, F extends AnyFunction, S extends Shape, Inferred, Now> = {
  [K in keyof Plain]:
    | (Plain[K] & (IsOnePlain<F, Now> extends true ? unknown : never))
    | (IsOnePlain<F, Now> extends true ? never : ForAll<Extras<F, S, Inferred, Now>, K>);
};

/** `F` is `never` while an inline source waits for its types. */
type IsOnePlain<F, Now> = HoldsNow<
  Now,
  [F] extends [never] ? true : HasOneSignature<F> extends true ? ReadsWhole<F> : false
>;

export type OnlyFit<F, S extends Shape> = Extract<Fits<ListOf<F>, S, PropertyKey>, SignatureList>[number];

/** The `extra` of each overload that fits, or while `F` is a type parameter, the one for any call of it. */
type Extras<F extends AnyFunction, S extends Shape, Inferred, Now> =
  HoldsNow<Now, IsKnown<F>> extends true
    ? F extends unknown
      ? ExtraOfEach<F, ListOf<F>[number], S, Inferred>
      : never
    : ExtraOf<S, OpenArgs<F, S>, OpenResult<F, S>, Inferred, []>;

type ExtraOfEach<F, Each extends Signature, S extends Shape, Inferred> = Each extends unknown
  ? Fit<Each, S, PropertyKey> extends [infer Found extends Signature]
    ? IsGenericOrGuard<F, Each> extends true
      ? ExtraOf<S, SomeArgs<AsPassed<Found["args"], F, S>, S>, SomeResult<F, Found["returns"], S>, Inferred, []>
      : ExtraOf<S, AsPassed<Found["args"], F, S>, Found["returns"], Inferred, []>
    : never
  : never;

/**
 * The arguments of one overload among several, as a callback in `extra` gets them: `[path: string]` becomes
 * `[path: string, ...undefined[]]`. The callback may then name a parameter that only another overload has. The list stays as
 * it is if `extra` uses it in any other way than spread into callbacks.
 */
type AsPassed<List extends ArgList, F, S extends Shape> = [HasOneSignature<F>, ExtraOf<S, [1], any, any, []>] extends [
  false,
  ExtraOf<S, [1, 2], any, any, []>,
]
  ? Padded<List>
  : List;

/**
 * The result of a generic overload, as `extra` sees it. A callback may be handed what the erased type allows. But no
 * argument can supply it, since each call picks a narrower type:
 *
 *   extra: [see: (result: this["returns"]) => void]      unknown
 *   extra: [fallback: this["returns"]]                   unknown & ChosenByCaller
 */
type SomeResult<F, Erased, S extends Shape> =
  ExtraOf<S, any, unknown, any, []> extends ExtraOf<S, any, never, any, []>
    ? Erased
    : HasFixedResults<F, Read<F>> extends true
      ? Erased
      : Erased & ChosenByCaller;

/** The same for its arguments. */
type SomeArgs<Erased, S extends Shape> =
  ExtraOf<S, [unknown], any, any, []> extends ExtraOf<S, [never], any, any, []>
    ? Erased
    : { [K in keyof Erased]: Erased[K] & ChosenByCaller };

type ChosenByCaller = {
  readonly "match-args": "Each call of a generic source chooses this type, so no one value suits them all.";
};

/** `ForAll<[A, 1] | [B, 2], "0">` is `A & B`. For a rest parameter it reads position 99, which only a rest reaches. */
type ForAll<Lists, Index> = (
  Lists extends ArgList
    ? (each: Lists[number extends Index ? 99 : Index & keyof Lists]) => void
    : never
) extends (each: infer All) => void
  ? All
  : never;
