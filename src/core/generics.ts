import type { Assemble } from "./assemble.js";
import type { OtherConcat, PrecededBy } from "./concat.js";
import type { Count } from "./count.js";
import type { Identical, IdenticalNow, IsAnyOrNever, Not } from "./identical.js";
import type { ReadPlain } from "./plain.js";
import type { Read } from "./read.js";
import type { Signature, SignatureList } from "./signature.js";

// Assumption: an intersection drops a signature that is identical to one it already has, and identity sees type
// parameters and guards, which reading erases.
//
//   (<T>(a: T) => T) & ((a: unknown) => unknown)   has 2 signatures, so the erased one is not the declared one
//   ((a: 1) => 1) & ((b: 1) => 1)                  has 1

interface Spacer {
  (_: Spacer): Spacer;
}

/** Whether every signature of `Other` is identical to one of `F`. */
export type HasSignaturesOf<F, Other> =
  Count<Spacer & NoInfer<F>> extends Count<Spacer & NoInfer<F> & NoInfer<Other>> ? true : false;

/** Whether reading the signatures of `F` loses nothing: no type parameter or guard. */
export type ReadsWhole<F> = F extends object ? (ReadPlain<F>["plain"] extends true ? true : HasAll<F, Read<F>>) : false;

// In an intersection, a `this` type no longer stands for `F`, so a signature that mentions it needs the second test.
type HasAll<F, List> = List extends SignatureList
  ? HaveSameSignatures<F, Assemble<List>> extends true
    ? true
    : IdenticalNow<F, F, Assemble<List>>
  : false;

/**
 * Whether the two have the same signatures. They are counted too, because a generic overload and a plain one beside it
 * may be read as one and the same signature, which `HasSignaturesOf` alone would find in `One`.
 */
type HaveSameSignatures<One, Other> =
  Count<Spacer & NoInfer<One>> extends Count<Spacer & NoInfer<Other>> ? HasSignaturesOf<One, Other> : false;

/** Whether the overload of `F` that was read as `Each` has type parameters or is a guard. */
export type IsGenericOrGuard<F, Each extends Signature> =
  ReadsWhole<F> extends true ? false : Not<HasSignaturesOf<F, Assemble<[Each]>>>;

/** A type that no user's type is assignable to or from. */
export interface Opaque {
  readonly "match-args opaque": never;
}

/** Whether the overload returns a bare type parameter: among overloads the compiler reads that as `any`. */
export type ReturnsTypeParameter<F, Each extends Signature> = F extends (...args: Each["args"]) => Opaque
  ? Not<IsAnyOrNever<Each["returns"]>>
  : false;

/** `F` with a spare signature, so that the compiler treats a lone generic one as it does an overload. */
export type AsOverloaded<F> = F & ((..._: never) => void);

/**
 * Whether two functions have identical call signatures, whatever their properties.
 * A conditional type finds no identity in a signature whose type parameters a call carried over; an intersection does.
 */
export type HaveIdenticalCalls<One, Other, Mask extends object = Record<keyof One | keyof Other, unknown>> =
  Count<One> extends 1
    ? HasSignaturesOf<One, Other>
    : Identical<PrecededBy<Mask, One>, Other extends object ? OtherConcat<Mask, NoInfer<Other>> : never>;
