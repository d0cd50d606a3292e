// Assumption: an interface may extend its own type parameters, and then has all their signatures, in order.
// The compiler reports it as an error, but resolves it: https://github.com/microsoft/TypeScript/issues/57037
//
//   Concat<() => 1, { (): 1; (a: 2): 2 }>   has   (): 1;  (): 1;  (a: 2): 2
//   (() => 1) & { (): 1; (a: 2): 2 }        has   (): 1;  (a: 2): 2           an intersection drops the repeat
//
// Of two properties with one name, the first base's wins.
//
// The compiler crashes if it compares two uses of such an interface by their members, and they differ in how many call or
// construct signatures they have. So every one that a user can get is compared by type arguments alone: a type parameter
// is marked `out`, or else occurs only in the bases, where the compiler overlooks it.
/** @ts-expect-error */
export interface Concat<First extends object, Second extends object> extends First, Second {}

/** `Concat` under another name. Between two uses of one interface, the compiler looks only at the type arguments. */
export interface OtherConcat<First extends object, Second extends object> extends Concat<First, Second> {}

/**
 * The members of `Front`, then those of a user's type `F`.
 *
 * A base's `this` type becomes the type that extends it: `Concat<Front, Chain>` would turn `(text: string): this` into
 * a function that returns a `Concat`, and TypeScript 7 recurses on that until its stack is gone. `NoInfer` keeps `this`
 * bound to `F`. The conditional keeps generic code from using the constraint of `F` in its place.
 */
export type PrecededBy<Front extends object, F> = F extends object ? Concat<Front, NoInfer<F>> : never;
