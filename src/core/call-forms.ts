import type { IsAny } from "./identical.js";
import type { Phase } from "./phase.js";
import type { ArgList } from "./signature.js";

// Assumption: a call carries a function's type parameters over to its result, if the parameter that takes the function
// is one plain signature and so is the result. No type can do that.
// The rule is stated in https://github.com/microsoft/TypeScript/pull/30215
//
//   declare function later<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Promise<R>;
//   later(<T>(items: T[]) => items[0]) is <T>(items: T[]) => Promise<T>
//
// The helpers declare an overload of that form, and these types keep every other source away from it.

/**
 * For a parameter that is written `Source | SourceFunction<A>`. The compiler sees one plain signature in that union, so
 * it carries type parameters over. It also infers `Source`, the whole type, which the other parameters can then test.
 */
export type SourceFunction<A extends ArgList, Result = unknown> = (this: any, ...args: A) => Result;

/**
 * A rest parameter that is empty if `Verdict` rules its overload in, and otherwise asks for one more argument. An overload
 * that fails by arity stays out of the error message. `Source` is `never` in the compiler's first pass, which skips generic
 * arguments.
 */
export type OnlyIf<Source, Verdict> = [Source] extends [never]
  ? []
  : Verdict extends true
    ? []
    : [otherOverload: never];

/** `OnlyIf`, which also rules its overload in while `Source` is a type parameter. */
export type OnlyIfOrOpen<Source, Verdict> = { open: []; known: OnlyIf<Source, Verdict> }[Phase<Source>];

/**
 * `Type`, with inference to it stopped until `Anchor` is known. `NoInfer` would stay in the result, and would also stop
 * type parameters from being carried over.
 */
export type NotInferred<Type, Anchor = Type> = [Type][Anchor | 0 extends unknown ? 0 : never];

/** As `NotInferred`, where the compiler would go on to the signatures in the constraint of `Type`, at great cost. */
export type NotSearched<Type, Anchor> = (Anchor | 0 extends unknown ? Type[] : never) extends (infer Same)[]
  ? Same
  : never;

/** Any value. As a constraint, its literals and its tuple make the compiler infer literals and tuples, at any depth. */
export type AnyLiteral =
  "" | 0 | 0n | boolean | [] | AnyLiteral[] | { [key: string]: AnyLiteral } | {} | null | undefined | void;

/** A member of a parameter's union that lets the compiler infer from `Pattern`, and is gone once `Anchor` is inferred. */
export type InferFrom<Anchor, Pattern> = [Anchor] extends [unknown] ? never : Pattern;

/**
 * A rest parameter that is `Checked`, and from which the compiler infers all the arguments and, apart, the first. The
 * first is known even while an inline callback among the others is waiting for its types.
 *
 * The last part keeps the second pattern out of the constraint. Only if that is one array type can a wrapper's body spread such
 * arguments back into the function that they are for.
 */
export type Inferring<Given extends ArgList, First, Checked extends ArgList> = [Given] extends [unknown]
  ? Checked
  : First extends unknown
    ? Given
    : [First, ...AnyLiteral[]] & (First extends unknown ? never : never);

/** The constraint of a first type parameter that is there to explain why the source's type arguments are refused. */
export type NoTypeArguments =
  "The source's type parameters are erased here. Leave out the type arguments, or wrap one signature, as in (sql: string) => query<Row>(sql).";

/**
 * To compare two generic signatures, the compiler takes their type parameters for `any`, which makes a computed result
 * useless. `Spare` is a type parameter that no call infers, so it tells the cases apart: `unknown` gives `Result`, and
 * `any` gives `Stand`.
 */
export type WhenCompared<Spare, Stand, Result> = IsAny<Spare> extends true ? Stand : Result;

/** A rest parameter that rules its overload out unless `Source` is still a type parameter. */
export type OnlyIfOpen<Source> = { open: []; known: [otherOverload: never] }[Phase<Source>];

/**
 * A type that objects are assignable to, and no subtypes of. The compiler first looks for an overload whose parameters are
 * supertypes of the arguments, and so skips one that asks for this until its second round.
 */
export interface NoSubtype extends Marked {}

// No mapped type copies a protected member into a user's type, and no editor offers a key that is a symbol.
declare class Marked {
  protected readonly [noSubtype]?: never;
}

declare const noSubtype: unique symbol;

/** `T extends OnlyInferring<infer _> | Pattern` infers from `Pattern` and always holds, so the compiler compares nothing. See count.ts. */
export type OnlyInferring<Spare> = NoInfer<Spare>;
