import type { Concat, Joined } from "./concat.js";
import type { Limit, Mark, Ruler, ShortRuler } from "./generated/ruler.js";

export type TooManyOverloads =
  `The limit is ${Limit} overloads, and this function has more. Use Mirror, or declare the overloads you need.`;

// Inference lines signatures up from the end. Each overload of `F` pushes the ruler one mark further
// under the gauge's first slot, so the mark that is read there is the count, repeated overloads included.
type Gauge<Marks extends object, Count> = Joined<() => Mark<Count>, Marks>;

/** The conditional keeps generic code from measuring the constraint of `F` in its place. */
type Behind<Marks extends object, F> = F extends object ? Concat<Marks, F> : never;

/**
 * How many call signatures `F` has; `number` or `any` past the limit. The long ruler takes longer, so it comes second.
 *
 * Here and in the readers only the inference is wanted. `NoInfer<infer _>` gets no candidate and turns the pattern
 * into `unknown` afterwards, so the compiler skips the comparison.
 */
export type Count<F> =
  Behind<ShortRuler, F> extends NoInfer<infer _> | Gauge<ShortRuler, infer N extends number>
    ? number extends N
      ? LongCount<F>
      : N
    : never;

type LongCount<F> = Behind<Ruler, F> extends NoInfer<infer _> | Gauge<Ruler, infer N extends number> ? N : never;
