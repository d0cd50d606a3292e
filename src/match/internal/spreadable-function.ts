import type { WithAt } from "../../core/confirm.js";
import type { Count, HasOneSignature } from "../../core/count.js";
import type { Identical, IdenticalNow, IsNever, IsUnion } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { SeveralOverloads } from "../../core/plain.js";
import type { AnyFunction, ArgList, Constructible } from "../../core/signature.js";
import type { Spreadable, TakesUnion } from "../../core/spread.js";
import type { AsCalled } from "../../core/unions.js";
import type { NeedsReceiver, Receiver } from "../../parts/declared-this.js";
import type { Fail } from "../../rebuild/build.js";
import type { Args } from "../../signature/args.js";
import type { Returns } from "../../signature/returns.js";

/** What `forward` gives. */
export type Forwarded<F extends AnyFunction> = {
  open: InGenericCode<F>;
  known: HasOneSignature<F> extends true ? F & TakesUnion<F> & ForwardedConstructors<F> : ForwardedAny<F>;
}[Phase<F>];

// Distributing on `F` lets generic code be judged by its constraint.
type InGenericCode<F extends AnyFunction> = {
  free: (...args: Args<F>) => Returns<F>;
  bound: (this: Receiver<F>, ...args: Args<F>) => Returns<F>;
}[F extends unknown ? (NeedsReceiver<F> extends true ? "bound" : "free") : never];

type ForwardedAny<F> = [F] extends [never]
  ? (...args: never) => never
  : unknown extends F
    ? (...args: any[]) => any
    : true extends IsUnion<F>
      ? AsOneSignature<AsCalled<F>>
      : AsOneSignature<F> & ForwardedConstructors<F>;

type AsOneSignature<F> = [F] extends [AnyFunction]
  ? NeedsReceiver<F> extends true
    ? (this: Receiver<F>, ...args: Spread<WithUnions<F>>) => Returns<F>
    : <First extends ArgList>(...args: UnlessNotSpread<First, Spread<WithUnions<F>>>) => Returns<F>
  : Fail<"No call suits every member of this union of functions. Narrow it first.">;

/**
 * `Args<F>`, and the lists in which one argument is a union whose members go to several overloads. The work grows with the
 * square of the overloads, so it is done for up to eight.
 *
 *   [row: Date] | [rows: Date[]]      gains      [row: Date | Date[]]
 */
type WithUnions<F extends AnyFunction> = (
  Count<F> extends SeveralOverloads
    ? Args<F> | UnitedAt<Args<F>, Args<F>, MixedPositions<Args<F>>>
    : Args<F>
) extends infer Lists extends ArgList
  ? Lists
  : never;

/**
 * The positions, of the first four, at which a union is worth adding. Strings are left out, since the compiler splits a
 * union of them itself. So are callbacks, since a union of those would give an inline one no types.
 */
type MixedPositions<Lists extends ArgList, Index = 0 | 1 | 2 | 3> = Index extends number
  ? IdenticalNow<Lists["length"], IsMixed<Lists[Index]>, true> extends true
    ? Index
    : never
  : never;

type IsMixed<Type> = [Type] extends [string | undefined] ? false : IsNever<Extract<Type, AnyFunction>>;

/**
 * Each list with its type at `Index` widened by what other overloads take there, or `never` if that adds nothing. The
 * test of `All` skips the search for a list that already takes every type at `Index`.
 */
type UnitedAt<List extends ArgList, All extends ArgList, Index extends number> = Index extends unknown
  ? List extends unknown
    ? All[Index] extends List[Index]
      ? never
      : AlsoTaken<All, WithAt<List, `${Index}`, never>, Index> extends infer Wider
        ? [Wider] extends [List[Index]]
          ? never
          : WithAt<List, `${Index}`, Wider>
        : never
    : never
  : never;

/** What the overloads that take the other arguments in `Others` take at `Index`. */
type AlsoTaken<List extends ArgList, Others, Index extends number> = List extends unknown
  ? Others extends List
    ? List[Index]
    : never
  : never;

/** `List`, unless the call passes one as its only argument. The compiler's own account of that runs to pages. */
type UnlessNotSpread<First, List extends ArgList> = [First] extends [unknown]
  ? { open: List; known: Identical<First, List> extends true ? NotSpread<List> : List }[Phase<First>]
  : [First, ...never[]];

type NotSpread<List extends ArgList> = [[List]] extends [List]
  ? List
  : [error: Fail<"This is a list of arguments. Spread it, as in forward(fn)(...args).">];

/** A rest parameter that takes the spread of a union: `[1] | [2]` as it is, and `[1]` as `[1] | readonly [1]`. */
type Spread<List extends ArgList> = true extends IsUnion<List> ? List : Spreadable<List>;

/**
 * A class's `prototype` has `any` for its type parameters, so it differs from the erased `Instance` if the class is generic. Such a class
 * gets no second constructor unless it needs one: `extends Base` refuses two constructors whose instances differ.
 */
export type ForwardedConstructors<Class> = Class extends abstract new (
  ...args: never
) => infer Instance
  ? [IsUnion<Args<Class>>, Identical<Instance, Class["prototype" & keyof Class]>] extends [false, false]
    ? Class
    : Class &
        (Class extends Constructible
          ? new (
              ...args: Spread<Args<Class>>
            ) => Instance
          : abstract new (
              ...args: Spread<Args<Class>>
            ) => Instance)
  : unknown;
