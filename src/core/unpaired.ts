import type { Count } from "./count.js";
import type { AnyConstructor } from "./signature.js";

// Assumption: against a union with a tag, the compiler compares two uses of one interface signature by signature, whatever
// their variance, and crashes if they have unlike numbers. It never pairs an intersection so.
//
//   Mirror<{ <T>(a: T): T; kind: "a" }>    given to    Mirror<{ <T>(a: T): T; (): 1; kind: "a" }> | { kind: "x" }

/**
 * To be intersected with an interface that has the signatures and properties of `F`. It is `unknown` if `F` has `Usual` call
 * signatures and no constructor, so any two uses that stay bare can be paired.
 */
export type ApartUnless<F, Usual> = [F] extends [AnyConstructor] ? Apart : Count<F> extends Usual ? unknown : Apart;

interface Apart {}

/** The interface of such an intersection. Any other type stays as it is. */
export type WithoutApart<F> = F extends infer Use & Apart ? Use : F;
