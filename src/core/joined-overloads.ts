import type { Concat } from "./concat.js";
import type { Spelled } from "./generated/spelled.js";
import type { ReadLastArgs, ReadLastResult } from "./read.js";
import type { AnyFunction, ArgList } from "./signature.js";
import type { ApartIfCallable } from "./unpaired.js";

// Assumption: a union of a function and one plain signature has, as a base, each overload of the function with its type
// parameters. The parameters are intersected, the longer list's extra ones are appended, and the results are joined.
//
//   Joined<<T>(items: T[]) => T, (items: unknown, limit?: number) => null>
//   has the signature <T>(items: T[], limit?: number) => T | null
//
// That fails in several ways, such as by dropping overloads, so read what it gives before you use it.

/** The overloads of `F`, each joined with `Addition`. Without the conditional, a test of it would be settled at once. */
export type JoinedWith<F, Addition extends object> = F extends object ? Joined<F, Addition> : never;

interface Joined<out F extends object, out Addition extends object> extends Concat<{}, NoInfer<F | Addition>> {}

/** The parts of a joined function; `never` for any other. */
export type JoinedParts<F> = F extends NoInfer<infer _> | Joined<infer Source, infer Addition>
  ? Source extends AnyFunction
    ? { source: Source; addition: Addition }
    : never
  : never;

/**
 * `Addition` with each parameter written out, which costs their labels. Joining overlooks that an element of a rest
 * tuple is required, and TypeScript 5.4 takes the last one for a rest.
 */
export type WrittenOut<
  Addition,
  A extends ArgList = ReadLastArgs<Addition>,
> = `${RequiredCount<A, 8>} of ${Required<A>["length"]}` extends infer Row extends keyof Spelled<A, never>
  ? Spelled<A, ReadLastResult<Addition>>[Row]
  : Addition;

/** How many elements of `List` are required, up to `Most`. */
export type RequiredCount<List, Most, Given extends never[] = []> = Given["length"] extends Most
  ? Given["length"]
  : Given extends List
    ? Given["length"]
    : RequiredCount<List, Most, [...Given, never]>;

/** The members and overloads of `Front`, then those of `F`. */
export type WithFront<Front extends object, F extends object> = FrontAndBack<Front, F> & ApartIfCallable<F>;

export interface FrontAndBack<out Front extends object, out F extends object> extends Concat<Front, NoInfer<F>> {}

/** A base with the signatures of `F`, for an interface that is to show under its own name. */
export interface CallsFrom<out F extends object> extends Concat<{}, NoInfer<F>> {}
