// Assumption: two unresolved conditional types are related only if the types after `extends` are identical.
//
//   Identical<{ a: 1 }, { a: 1 }> is true        Identical<{ a: any }, { a: 1 }> is false

/**
 * The compiler's identity relation. Unlike assignability it tells `any` from other types.
 * It misses a `this` on one side only, and the order and number of elements after a rest.
 */
export type Identical<A, B> = A | 0 extends unknown ? (B | 0 extends unknown ? ComparedAtOnce<A, B> : never) : never;

// This test would answer `false` at once if `A` or `B` were a type parameter. The two in `Identical` are always true, and
// are there to make the compiler wait until both are known.
// Without `NoInfer`, the compiler would first search all of `A` and `B` for a candidate for `T`.
type ComparedAtOnce<A, B> =
  (<T>() => T extends NoInfer<A> ? 1 : 2) extends <T>() => T extends NoInfer<B> ? 1 : 2 ? true : false;

/** `Identical` without its blind spot after a rest. */
export type Equal<A, B> = Identical<A, B> extends true ? Interchangeable<A, B> : false;

export type Interchangeable<A, B> = [A, B] extends [B, A] ? true : false;

/** Only `any` makes an intersection with `1` take a `0`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** `keyof` gives every key for these two alone, and costs less than a test for each. */
export type IsAnyOrNever<T> = PropertyKey extends keyof T ? true : false;

/** `any` or `unknown`. Without `strictNullChecks`, `unknown` is also assignable to an object whose keys are optional. */
export type IsTop<T> = unknown extends T ? (IsAny<T> extends true ? true : Identical<T, unknown>) : false;

export type IsUnknown<T> = unknown extends T ? ([keyof T] extends [never] ? true : false) : false;

export type IsUnion<T, Whole = T> = T extends unknown ? (Identical<T, Whole> extends true ? false : true) : never;

/** Neither a union nor `never`. */
export type IsOne<T> = [T] extends [never] ? false : true extends IsUnion<T> ? false : true;

/**
 * `Identical` that answers at once when `A` or `B` is a type parameter, so that generic code is not left waiting.
 *
 * The compiler waits only for `Anchor`, which should be a type parameter of the alias that asks. Without one, it would
 * settle the test once, where the alias is declared, and not for each use.
 */
export type IdenticalNow<Anchor, A, B> = ComparedAtOnce<Anchor extends unknown ? A[] : never, B[]>;

// Tests give `true` or `false`. The types below combine them, in ordinary TypeScript.

/** `First`, or `Second` when `First` is `never`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;

export type Not<Answer> = Answer extends true ? false : true;

/** Answers add up as a union: `Some<true | false>` is `true`, and `Every<true | false>` is `false`. */
export type Some<Answers> = true extends Answers ? true : false;

export type Every<Answers> = false extends Answers ? false : true;

/** Assignability as an answer. A union is taken whole. */
export type Extends<Type, Wider> = [Type] extends [Wider] ? true : false;

/** Use this instead of writing `[Alias<X>] extends [never]`, for which the compiler works `Alias<X>` out a second time. */
export type IsNever<T> = [T] extends [never] ? true : false;
