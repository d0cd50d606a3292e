import type { Count, HasOneSignature } from "../../core/count.js";
import type { Interchangeable, IsNever } from "../../core/identical.js";
import type { CallsFrom, WrittenOut } from "../../core/joined-overloads.js";
import type { SeveralOverloads } from "../../core/plain.js";
import type { ReadLastArgs } from "../../core/read.js";
import type { GenericOverloads, OverloadsReturning, OverloadsUnchangedBy } from "../../core/select-overloads.js";
import type { ArgList, Signature } from "../../core/signature.js";
import type { Fill } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";

// The compiler fits a lone generic signature to a call, but among overloads it takes every type parameter for `any`. So to
// ask about one overload's calls, that overload must be taken out of its function.

/**
 * A function with just the generic overload of `F` that was read as `Each`, as it was declared. It is `never` unless that is
 * the only generic overload, or among a few of them the only one with its fixed result, or with so many required parameters.
 */
export type Alone<F, Each extends Signature> =
  HasOneSignature<F> extends true ? F : AmongGeneric<GenericOverloads<F>, Each, Count<GenericOverloads<F>>>;

type AmongGeneric<Generic, Each extends Signature, N> = N extends 1
  ? IfOnly<Generic, Each>
  : N extends SeveralOverloads
    ? IsNever<IfOnly<OverloadsReturning<Generic, Each["returns"]>, Each>> extends true
      ? IfOnly<OverloadsUnchangedBy<Generic, WithRequired<Each["args"]>>, Each>
      : OverloadsReturning<Generic, Each["returns"]>
    : never;

type WithRequired<Args extends ArgList> = Extract<WrittenOut<(...args: AsList<Fill<Args, unknown>>) => never>, object>;

type IfOnly<Part, Each extends Signature> =
  Count<Part> extends 1 ? (Interchangeable<ReadLastArgs<Part>, Each["args"]> extends true ? Part : never) : never;

/** `Alone`, for a type that users see. A hover shows one name in place of the steps behind it. */
export type NamedAlone<F, Each> = Each extends Signature ? OverloadOf<F, Each["args"], Each["returns"]> : never;

interface OverloadOf<out F, out Args, out Result>
  extends CallsFrom<Extract<Alone<F, Signature<unknown, Args, Result>>, object>> {}
