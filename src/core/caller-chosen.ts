import type { IsAssignable } from "./assignable.js";
import type { Contained } from "./confirm.js";
import type { HasSignaturesOf } from "./generics.js";
import type { IsAnyOrNever, IsNever } from "./identical.js";
import type { ReadLastArgs, ReadLastResult } from "./read.js";
import type { ArgList } from "./signature.js";

// Assumption: two generic signatures are assignable to each other if they differ only in the defaults of their type
// parameters, and identical if those agree too. So a signature whose result only the caller can choose is recognised by
// writing it again, and can then be written with another result.
//
//   ChoiceOf<<T = any>(path: string) => T[]> is { form: "list"; bound: unknown; default: any }

export type ResultForms<T> = { bare: T; optional: T | undefined; nullable: T | null; list: T[] };

// Without `strictNullChecks`, three of the forms are one.
type Form = undefined extends string ? "bare" | "list" : keyof ResultForms<unknown>;

/** The type parameter of `F`, if it stands in the awaited result alone, in a common form; otherwise `never`. */
export type ChoiceOf<F, Each extends Form = Form, Erased = Awaited<ReadLastResult<F>>> =
  IsAnyOrNever<Erased> extends true
    ? never
    : Each extends unknown
      ? ChoiceIn<
          F,
          ReadLastArgs<F>,
          // The constraint of `T`, if the result has this form.
          {
            bare: Erased;
            optional: Exclude<Erased, undefined>;
            nullable: Exclude<Erased, null>;
            list: Erased extends (infer Item)[] ? Item : never;
          }[Each],
          Each,
          ReadLastResult<F> extends Promise<unknown> ? ["promise"] : []
        >
      : never;

/**
 * Writes the signature again with `T` in the form `Each`, and describes `T` if `F` matches that guess. No type can read
 * the default of `T`, so a second guess tries the common one, `any`. Any other default is reported as the constraint.
 */
type ChoiceIn<
  F,
  Args extends ArgList,
  Bound,
  Each extends Form,
  Inside,
  Guess = <T extends Bound>(...args: Args) => Contained<Inside, ResultForms<T>[Each]>,
> = (IsAssignable<F, Guess> extends true ? IsAssignable<Guess, F> : false) extends true
  ? {
      form: Each;
      bound: Bound;
      default: HasSignaturesOf<
        F,
        <T extends Bound = any>(...args: Args) => Contained<Inside, ResultForms<T>[Each]>
      > extends true
        ? any
        : Bound;
    }
  : never;

/** Whether the result of `F` is its one type parameter, which no argument decides. */
export type ReturnsChoice<F> =
  IsNever<ChoiceOf<F, "bare">> extends true ? false : ReadLastResult<F> extends Promise<unknown> ? false : true;
