import type { Concat } from "./concat.js";
import type { Limit, Mark, Ruler } from "./generated/ruler.js";

export type TooManyOverloads =
  `The limit is ${Limit} overloads, and this function has more. Use Mirror, or declare the overloads you need.`;

// Inference lines signatures up from the end. Each overload of `F` pushes the ruler one mark further
// under the gauge's first slot, so the mark that is read there is the count, repeated overloads included.
interface Gauge<Count> extends Ruler {
  (): Mark<Count>;
}

// The conditional keeps generic code from measuring the constraint of `F` in its place.
type BehindRuler<F> = F extends object ? Concat<Ruler, F> : never;

/**
 * How many call signatures `F` has; `number` or `any` past the limit.
 * `object |` settles the test at once, here and in the readers: only the inference is wanted.
 */
export type Count<F> = BehindRuler<F> extends object | Gauge<infer N extends number> ? N : never;
