import type { Count } from "./count.js";
import type { IsUnion } from "./identical.js";
import type { ArgList } from "./signature.js";

// Only a call can carry type parameters over, and only into a parameter that is one plain signature.
// The helpers declare an overload of that shape, and these types keep every other source away from it.

/** The parameter is `Source | SourceFunction<A>`: that reads as one signature, yet lets `Source` be inferred too. */
export type SourceFunction<A extends ArgList, Result = unknown> = (this: any, ...args: A) => Result;

export type IsSingle<Source> = unknown extends Source
  ? false
  : [IsUnion<Source>, Count<Source>] extends [false, 1]
    ? true
    : false;

/**
 * A rest parameter that rules its overload in or out. Failing by arity keeps that overload out of the error message.
 * `Source` is `never` in the compiler's first pass, which skips generic arguments.
 */
export type OnlyIf<Source, Verdict> = [Source] extends [never]
  ? []
  : Verdict extends true
    ? []
    : [otherOverload: never];

/** Stops inference to `A`. `NoInfer` would also stop the type parameters from being carried over. */
export type FromSource<A extends ArgList, Source> = [A][Source | 0 extends unknown ? 0 : never];
