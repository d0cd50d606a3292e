import type { Count } from "../core/count.js";
import type { ShortCuts } from "../core/generated/short-cuts.js";
import type { IdenticalNow, IsAnyOrNever, IsNever } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { IsPlainOverloaded, ReadPlain, SeveralOverloads } from "../core/plain.js";
import type { HasExtras } from "../core/properties.js";
import type { ReadLastResult } from "../core/read.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { IsMethod } from "../core/variance.js";
import type { AssembleWithLeading } from "../core/write-out.js";
import type { OptionsLength } from "../rebuild/build.js";
import type { SetResult, SetThisAndResult } from "../rebuild/edits/edit.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
import type { ErasedEdit } from "../rebuild/rungs/4-erase.js";
import type { Args } from "../signature/args.js";

/**
 * A function that takes the arguments of `F`, overload by overload, has no `this`, and returns `Result`.
 *
 * Use it to annotate a wrapper, or after `satisfies`. Type parameters become their constraints, unless `F` returns just `Result`
 * already, and is no method and no guard, and declares no `this`. `matchArgsFF(source, wrapper)` keeps those of one signature.
 *
 * @limit With overloads, the annotation mistypes `...args`. Write `...args: Args<F>`, or call `mirror` or `matchArgsFF`.
 * @example
 * ```ts
 * declare function open(fd: number): "fd";
 * declare function open(path: string, flags: "r"): "path";
 *
 * const describe: MatchArgs<typeof open, string> = (...args: unknown[]) => args.join(" ");
 * //=> { (fd: number): string; (path: string, flags: "r"): string; }
 * ```
 */
export type MatchArgs<F extends AnyFunction, Result = unknown> = {
  open: (...args: Args<F>) => Result;
  known: IsAnyOrNever<F> extends true ? WithEdit<F, SetResult<Result>> : MatchEach<F, Result>;
}[Phase<F>];

// A method is never handed back: as an annotation it would accept a wrapper with narrower parameters.
type MatchEach<F extends AnyFunction, Result> = F extends unknown
  ? ReadPlain<F>["plain"] extends true
    ? IdenticalNow<F, ReadPlain<F>["returns"], Result> extends true
      ? IsMethod<F> | HasExtras<F> extends false
        ? F
        : (...args: ReadPlain<F>["args"]) => Result
      : (...args: ReadPlain<F>["args"]) => Result
    : MatchOverloads<F, Result>
  : never;

/**
 * `MatchArgs` of a function that is not plain. A type parameter inside `F` can leave the steps below unresolved, and
 * generic code then gets the one signature in `open`. That is tested here and not in `MatchArgs`, where a plain
 * function would pay for it.
 */
type MatchOverloads<F extends AnyFunction, Result> = {
  open: Meanwhile<F, MatchCounted<F, Count<F>, Result>, (...args: Args<F>) => Result>;
  known: MatchCounted<F, Count<F>, Result>;
}[Phase<MatchCounted<F, Count<F>, Result>>];

type MatchCounted<F extends object, N, Result> = N extends SeveralOverloads
  ? IsPlainOverloaded<F, N, Result> extends true
    ? IdenticalNow<F, ReadPlain<F>["returns"], Result> extends true
      ? [Count<F & ShortCuts<F, Result>[N]["changed"]>, IsMethod<F> | HasExtras<F>] extends [N, false]
        ? F
        : BuildAtOnce<ShortCuts<F, Result>[N], N>
      : BuildAtOnce<ShortCuts<F, Result>[N], N>
    : MatchAny<F, Result>
  : MatchAny<F, Result>;

type BuildAtOnce<Cut extends { args: ArgList; list: SignatureList; changed: unknown }, N> =
  IdenticalNow<N, IsNever<OptionsLength<Cut["args"]>>, false> extends true
    ? AssembleWithLeading<Cut["list"], OptionsLength<Cut["args"]>, false>
    : Cut["changed"];

/**
 * The general case. `F` can be handed back only if it is no method and already returns `Result`. Its last result is
 * tested first, which spares most functions the comparison of every overload that `WithEdit` makes.
 */
type MatchAny<F, Result> = [IsMethod<F>, IdenticalNow<F, ReadLastResult<F>, Result>] extends [false, true]
  ? WithEdit<F, SetThisAndResult<unknown, Result>>
  : ErasedEdit<F, OverloadsToEdit<F>, SetThisAndResult<unknown, Result>>;
