// Tests give `true` or `false`. These types combine them, in ordinary TypeScript.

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
