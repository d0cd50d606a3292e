import type { JoinedWith } from "./joined-overloads.js";
import type { ArgList } from "./signature.js";

// Assumption: the parameters of a signature that was declared as a method, or as a class's constructor, are compared both
// ways, even when it is taken out of its object. Those of any other signature are compared one way.
//
//   IsMethod<{ put(key: string): void }["put"]> is true        IsMethod<(key: string) => void> is false
//   (event: MouseEvent) => void is assignable to Bivariant<[event: Event], void>

/** Whether `F` takes a function with narrower parameters. Also true where there is no parameter to narrow. */
export type IsMethod<F> = ((...args: never[]) => never) extends F ? true : false;

/**
 * As `IsMethod`, but exact where there is no parameter: `{ end(): void }["end"]` is a method, and `() => void` is not.
 * The join lends `F` a parameter, and its signatures stay methods only if they were declared so.
 */
export type IsWrittenAsMethod<F> = IsMethod<JoinedWith<F & Bivariant<[lent: 0], 0>, <_>(lent: 1) => never>>;

/** A function type that also takes a function whose parameters are narrower. */
export type Bivariant<Args extends ArgList, Result, This = unknown> = unknown extends This
  ? { method(...args: Args): Result }["method"]
  : { method(this: This, ...args: Args): Result }["method"];
