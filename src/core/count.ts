import type { OtherConcat, PrecededBy } from "./concat.js";
import type { Limit, Ruler, ShortRuler, Tick } from "./generated/ruler.js";
import type { Every, IsAnyOrNever } from "./identical.js";

// Assumption: inference pairs the signatures of a source and a pattern from the end.
// See https://github.com/microsoft/TypeScript/pull/54448
//
// So each overload of `F` pushes a numbered ruler one tick further under the pattern's first slot. With two overloads
// and a ruler of three:
//
//   source    Tick<1>   Tick<2>   Tick<3>   f's first   f's second
//   pattern             infer N   Tick<1>   Tick<2>     Tick<3>         N is 2
//
// The ticks are `this` types, so that counting never asks for a result, which may not be inferred yet.
type Gauge<Ticks extends object, Count> = OtherConcat<(this: Tick<Count>) => void, Ticks>;

/**
 * How many call signatures `F` has; `number` or `any` past the limit. The long ruler takes longer, so it comes second.
 *
 * Here and in the readers only the inference is wanted. `NoInfer<infer _>` gets no candidate and turns the pattern
 * into `unknown` afterwards, so the compiler skips the comparison.
 */
export type Count<F> =
  PrecededBy<ShortRuler, F> extends NoInfer<infer _> | Gauge<ShortRuler, infer N extends number>
    ? number extends N
      ? LongCount<F>
      : N
    : never;

type LongCount<F> = PrecededBy<Ruler, F> extends NoInfer<infer _> | Gauge<Ruler, infer N extends number> ? N : never;

/** Why a function has no count. If two overloads cannot be counted either, the function is not to blame. */
export type Uncountable =
  Count<{ (): 1; (): 2 }> extends 2
    ? `The limit is ${Limit} overloads, and this function has more. Use Mirror, or declare the overloads you need.`
    : "This is an unsupported compiler: match-args cannot count overloads with it. Use TypeScript 5.4 to 7.1.";

/** Whether `F` is one function type with one signature. */
export type HasOneSignature<F> =
  IsAnyOrNever<F> extends true ? false : Count<F> extends 1 ? Every<IsWhole<F, F>> : false;

// Cheaper than `IsUnion`. It overlooks a union whose members are assignable to each other, which is called as one.
type IsWhole<Member, Whole> = Member extends unknown ? (Whole extends Member ? true : false) : never;
