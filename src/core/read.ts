import type { Concat } from "./concat.js";
import type { Count, Uncountable } from "./count.js";
import type { Tick } from "./generated/ruler.js";
import type { AnyFunction, ArgList, SignatureList } from "./signature.js";

// Assumption: a pattern reads the signature of its source that has as many after it, with type parameters as their
// constraints and a guard as `boolean`.
// `Parameters` reads only the last: https://github.com/microsoft/TypeScript/issues/21745
//
//   Read<{ <T extends string>(a: T): T; (this: Date): 1 }>
//   is [{ this: unknown; args: [a: string]; returns: string }, { this: Date; args: []; returns: 1 }]

export type NeverIsNoFunction = "The source is never, not a function. Check the type that produced it.";

/**
 * The signatures of `F` as a tuple, in declared order, or a message that says why there are none.
 * A union of functions gives a union of tuples.
 */
export type Read<F> = [F] extends [never]
  ? NeverIsNoFunction
  : unknown extends F
    ? [{ this: unknown; args: any[]; returns: any }]
    : F extends AnyFunction
      ? ReadCounted<F, Count<F>>
      : WhyNotCallable<F>;

/** The signatures of `F`, or `never` if it has none. */
export type ListOf<F> = Extract<Read<F>, SignatureList>;

/** Why it has none, or `never`. */
export type Obstacle<F> = Extract<Read<F>, string>;

/**
 * The message for an `F` without a call signature. If `F` is the error of an earlier edit, which can get here from
 * inside a mapped type, that error's message is passed on.
 */
export type WhyNotCallable<F> = F extends
  | { "match-args error": infer Message }
  | { "match-args mismatch": infer Message }
  ? Message & string
  : "The source has no call signature. Pass a function type.";

type ReadCounted<F, N, Each extends object[] = Gaps<N>> = number extends N
  ? Uncountable
  : { [K in keyof Each]: ReadBefore<F, Each[K]> };

/** The signature of `F` that has as many after it as `Gap` holds. */
type ReadBefore<F, Gap extends object> = F extends
  | NoInfer<infer _>
  | Concat<(this: infer This, ...args: infer Args extends ArgList) => infer Result, Gap>
  ? { this: This; args: Args; returns: Result }
  : never;

/**
 * The parameter lists of `F`, which has `N` signatures: `ReadArgs<{ (a: 1): 1; (): 2 }, 2>` is
 * `[[a: 1], []]`. It never asks for a result, so the result of `F` may depend on it.
 */
export type ReadArgs<F, N, Each extends object[] = Gaps<N>> = { [K in keyof Each]: ArgsBefore<F, Each[K]> };

export type ArgsBefore<F, Gap extends object> = F extends
  | NoInfer<infer _>
  | Concat<(...args: infer Args extends ArgList) => void, Gap>
  ? Args
  : never;

/** The last signature of `F`. Where one part is enough, the types below leave the others unasked. */
export type ReadLast<F> = F extends NoInfer<infer _> | ((this: infer This, ...args: infer Args) => infer Result)
  ? { this: This; args: Args; returns: Result }
  : never;

/** The parameters of the last signature of `F`. */
export type ReadLastArgs<F> = F extends NoInfer<infer _> | ((...args: infer Args extends ArgList) => void)
  ? Args
  : never;

/**
 * The `this` of the last signature of `F`; `unknown` if it declares none. Without `spare`, the pattern may look so much
 * like `F` that the compiler goes on to compare their results.
 */
export type ReadLastThis<F> = F extends NoInfer<infer _> | ((this: infer This, spare: Tick<0>) => void) ? This : never;

/** The result of the last signature of `F`, which it compares with nothing. */
export type ReadLastResult<F> = F extends NoInfer<infer _> | ((...args: never) => infer Result) ? Result : never;

/**
 * For each of `N` overloads, a type with as many signatures as follow that overload: `Gaps<3>` holds types with 2, 1
 * and 0. They do not depend on the source, so the compiler makes them once.
 */
export type Gaps<N, Found extends object[] = [{}]> = Found["length"] extends N
  ? Found
  : Gaps<N, [Concat<() => void, Found[0]>, ...Found]>;
