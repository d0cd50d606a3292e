import type { HasOneSignature } from "../../core/count.js";
import type { IsGenericOrGuard, ReadsWhole } from "../../core/generics.js";
import type { IsAnyOrNever } from "../../core/identical.js";
import type { ListOf, Read } from "../../core/read.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { Padded } from "../../parts/tuple.js";
import type { HasFixedResults } from "../../rebuild/rungs/1-hand-back.js";
import type { Fit, Fits } from "../../rebuild/shapes/fit.js";
import type { ExtraOf, HasExtra, Shape } from "../../rebuild/shapes/shape.js";

/** The parameters after `fn`, for a source that is read as a type: they must suit each of its overloads that fits. */
export type ExtraFor<F, S extends Shape, Inferred, Otherwise extends ArgList> =
  HasExtra<S> extends true
    ? EachExtra<ExtraOf<S, OnlyFit<F, S>["args"], OnlyFit<F, S>["returns"], Inferred, []>, F, S, Inferred>
    : Otherwise;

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
type EachExtra<Plain extends ArgList, F, S extends Shape, Inferred> = {
  [K in keyof Plain]:
    | (Plain[K] & IfOnePlain<F, unknown, never>)
    | IfOnePlain<F, never, ForAll<Extras<F, S, Inferred>, K>>;
};

type IfOnePlain<F, Then, Else> =
  IsAnyOrNever<F> extends true ? Then : [HasOneSignature<F>, ReadsWhole<F>] extends [true, true] ? Then : Else;

type OnlyFit<F, S extends Shape> = Extract<Fits<ListOf<F>, S, PropertyKey>, SignatureList>[number];

/** The `extra` of each overload that fits. */
type Extras<F, S extends Shape, Inferred> = F extends unknown ? ExtraOfEach<F, ListOf<F>[number], S, Inferred> : never;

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
