import type { HasSignaturesOf } from "./generics.js";
import type { ReadLastArgs, ReadLastResult } from "./read.js";
import type { ArgList } from "./signature.js";

// Assumption: identity compares type parameters by position, constraint and default. So a signature whose result only
// the caller can choose is recognised by writing it again, and can then be written with another result.
//
//   PromisingChoice<<T>(path: string) => T> is <T>(path: string) => Promise<Awaited<T>>

type ResultForms<T> = { bare: T; optional: T | undefined; nullable: T | null; list: T[] };

type Form = keyof ResultForms<unknown>;

type BoundOf<Erased> = {
  bare: Erased;
  optional: Exclude<Erased, undefined>;
  nullable: Exclude<Erased, null>;
  list: Erased extends (infer Each)[] ? Each : never;
};

/** `F` returning a promise, if its one type parameter stands in its result alone, in a common form; otherwise `never`. */
export type PromisingChoice<F, Each extends Form = Form> = Each extends unknown
  ? PromisingForm<F, ReadLastArgs<F>, BoundOf<ReadLastResult<F>>[Each], Each>
  : never;

type PromisingForm<F, Args extends ArgList, Bound, Each extends Form> =
  HasSignaturesOf<F, <T extends Bound>(...args: Args) => ResultForms<T>[Each]> extends true
    ? <T extends Bound>(...args: Args) => Promise<Awaited<ResultForms<T>[Each]>>
    : HasSignaturesOf<F, <T extends Bound = any>(...args: Args) => ResultForms<T>[Each]> extends true
      ? <T extends Bound = any>(...args: Args) => Promise<Awaited<ResultForms<T>[Each]>>
      : never;

/** Whether the result of `F` is its one type parameter, which no argument decides. */
export type ReturnsChoice<F> = [PromisingChoice<F, "bare">] extends [never] ? false : true;
