import type { Assemble } from "../../core/assemble.js";
import type { CallsAreAssignable, HoldsNow } from "../../core/assignable.js";
import type { Count } from "../../core/count.js";
import type { IsGenericOrGuard, ReadsWhole } from "../../core/generics.js";
import type { Every, IsNever, Not } from "../../core/identical.js";
import type { HasExtras } from "../../core/properties.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { Bivariant, IsMethod } from "../../core/variance.js";
import type { CallbacksIn } from "../../parts/tuple.js";
import type { EditEach, SetResult } from "../edits/edit.js";
import type { CoveringResult } from "./covering-result.js";
import type { OpenToMoreKeys } from "./more-keys.js";

// Reading turns a type parameter into its constraint. That is harmless in `items: T[]`, but `listener: (item: T) => void`
// now wants a listener for every `unknown`. These types loosen the erased signature, so that it takes narrower ones again.

/** The signatures of `F`, with each generic overload's callbacks open to narrower parameters. */
export type WithOpenCallbacks<F, List extends SignatureList> = { [K in keyof List]: OpenOverload<F, List[K], List> };

// Written as an object, the entry would keep its conditional types, and each later comparison would work them out again.
type OpenOverload<F, Each extends Signature, List> = Signature<
  Each["this"],
  OpenToMoreKeys<
    F,
    Each,
    HoldsNow<F, NeedsOpening<F, Each, List>> extends true ? OpenCallbacks<Each["args"]> : Each["args"]
  >,
  CoveringResult<F, Each>
>;

type NeedsOpening<F, Each extends Signature, List> =
  IsNever<CallbacksIn<Each["args"]>> extends true
    ? false
    : Every<IsGenericOrGuard<F, Each> | (List extends [unknown] ? Not<ErasureIsSafe<F, List>> : true)>;

export type OpenCallbacks<List> = { [K in keyof List]: OpenCallback<List[K]> };

type OpenCallback<Type> = Type extends (this: infer This, ...args: infer Args extends ArgList) => infer Result
  ? [ReadsWhole<Type>, Count<Type>, IsMethod<Type>, HasExtras<Type>] extends [true, 1, false, false]
    ? Bivariant<Args, Result, This>
    : Type
  : Type;

/** Whether the compiler finds that the erased signatures take every call of `F`. */
export type ErasureIsSafe<F, List> = CallsAreAssignable<
  Assemble<Extract<EditEach<List, SetResult<never>>, SignatureList>>,
  F
>;
