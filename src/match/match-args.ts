import type { BuildWithoutThis } from "../core/build.js";
import type { Concat } from "../core/concat.js";
import type { Count } from "../core/count.js";
import type { Few, ShortCuts } from "../core/generated/readers.js";
import type { Mark } from "../core/generated/ruler.js";
import type { IdenticalNow, IsUnknown } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Receiver } from "../parts/receiver.js";
import type { SetResult } from "../parts/set.js";
import type { Args } from "../signature/args.js";
import type { UnlessStricter, UnlessUnchanged } from "../signature/unchanged.js";

/**
 * A function that takes the arguments of `F`, overload by overload, has no `this`, and returns `Result`.
 *
 * Use it to annotate a wrapper, or after `satisfies`. Type parameters become their constraints unless `F` already
 * returns `Result`; `matchArgsFF(source, wrapper)` keeps them.
 *
 * @example
 * ```ts
 * import type { MatchArgs } from "match-args";
 *
 * declare function open(fd: number): "fd";
 * declare function open(path: string, flags: "r"): "path";
 *
 * const describe: MatchArgs<typeof open, string> = (...args: unknown[]) => args.join(" ");
 * //=> { (fd: number): string; (path: string, flags: "r"): string; }
 * ```
 */
export type MatchArgs<F extends AnyFunction, Result = unknown> = {
  open: (...args: Args<F>) => Result;
  // `keyof` gives every key for `any` and `never` alone, and costs less than two tests.
  known: PropertyKey extends keyof F ? General<F, Result> : Quick<F, Result>;
}[Phase<F>];

type General<F, Result> = BuildWithoutThis<SetResult<Read<F>, Result>>;

interface Start {
  (): Mark<0>;
}

// Short cuts past the steps that pass errors along; they are written flat because every alias costs.
// With `Start` before the signatures of `F`, the first slot sees it only if `F` has exactly one.
// The conditional keeps the test unresolved while `F` is a type parameter.
type Quick<F extends object, Result> = F extends unknown
  ? (F extends unknown ? Concat<Start, F> : never) extends
      | NoInfer<infer _>
      | { (): Mark<infer Zero>; (this: infer This, ...args: infer A extends ArgList): infer Old }
    ? IdenticalNow<F, Old, Result> extends true
      ? PerhapsUnchanged<F, Result, Zero, This, A>
      : unknown extends Zero
        ? Overloaded<F, Result, Count<F>>
        : (...args: A) => Result
    : never
  : never;

type Overloaded<F, Result, N> = N extends Exclude<Few, 1> ? ShortCuts<F, Result>[N] : General<F, Result>;

// A method is never handed back: as an annotation it would accept a wrapper with narrower parameters.
type PerhapsUnchanged<F, Result, Zero, This, A extends ArgList> = unknown extends Zero
  ? IsUnknown<Receiver<F>> | IsStrict<F> extends true
    ? UnlessUnchanged<F, Result, Overloaded<F, Result, Count<F>>>
    : Overloaded<F, Result, Count<F>>
  : IsUnknown<This> | IsStrict<F> extends true
    ? UnlessStricter<F, Result, (...args: A) => Result>
    : (...args: A) => Result;

type IsStrict<F> = ((...args: never[]) => never) extends F ? false : true;
