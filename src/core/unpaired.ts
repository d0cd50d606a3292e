import type { Count } from "./count.js";
import type { AnyConstructor, AnyFunction } from "./signature.js";

// Assumption: against a union with a tag, the compiler compares two uses of one interface signature by signature, whatever
// their variance, and crashes if they have unlike numbers. It never pairs an intersection so.
//
//   Mirror<{ <T>(a: T): T; kind: "a" }>    given to    Mirror<{ <T>(a: T): T; (): 1; kind: "a" }> | { kind: "x" }

/** To be intersected with an interface that has the signatures of `F`. Any two uses that stay bare can be paired: they have none. */
export type ApartIfCallable<F> = [F] extends [AnyFunction | AnyConstructor] ? Apart : unknown;

/** The same for an interface that is always callable. A bare one has one call signature and no constructor. */
export type ApartIfOverloaded<F> = [F] extends [AnyConstructor] ? Apart : Count<F> extends 1 ? unknown : Apart;

interface Apart {}

/** The interface of such an intersection. Any other type stays as it is. */
export type WithoutApart<F> = F extends NoInfer<infer _> | (infer Use & Apart) ? Use : never;
