import type { Phase } from "../core/phase.js";
import type { Obstacle } from "../core/read.js";
import type { AnyFunction } from "../core/signature.js";
import type { NeedsReceiver, Receiver } from "../parts/declared-this.js";
import type { SetThisAndResult } from "../rebuild/edits/edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { ErasedEdit } from "../rebuild/rungs/4-erase.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";
import type { Kind, SourceProblem, Unless, WrapperIsMethod } from "./internal/function-or-method.js";
import type { MatchArgs } from "./match-args.js";

type WrapperProblem<Source extends AnyFunction, Wrapper, WrapperKind extends Kind> = [WrapperKind, true] extends [
  "F",
  NeedsReceiver<Wrapper>,
]
  ? WrapperIsMethod
  : [Wrapper] extends [MatchArgs<Source>]
    ? never
    : "The wrapper cannot take the source's arguments. Give it the parameter `...args: Args<Source>`.";

type Match<
  Source extends AnyFunction,
  Wrapper extends AnyFunction,
  SourceKind extends Kind,
  WrapperKind extends Kind,
> = [SourceProblem<Source, SourceKind> | Obstacle<Wrapper>] extends [infer Problem extends string]
  ? Unless<Problem, Unless<WrapperProblem<Source, Wrapper, WrapperKind>, Matched<Source, Wrapper, WrapperKind>>>
  : never;

type Matched<Source extends AnyFunction, Wrapper extends AnyFunction, WrapperKind> = WrapperKind extends "F"
  ? MatchArgs<Source, Returns<Wrapper>>
  : Source extends unknown
    ? ErasedEdit<Source, OverloadsToEdit<Source>, SetThisAndResult<Receiver<Wrapper>, Returns<Wrapper>>>
    : never;

/**
 * The type that `matchArgsFF` gives: a function's arguments with a function's result.
 *
 * Use it where `import type` must do. Type parameters become their constraints.
 *
 * @example
 * ```ts
 * type Label = MatchArgsFF<(a: number, b: number) => number, () => string>;
 * //=> (a: number, b: number) => string
 * ```
 */
export type MatchArgsFF<Source extends AnyFunction, Wrapper extends AnyFunction> = {
  open: (...args: Args<Source>) => Returns<Wrapper>;
  known: Match<Source, Wrapper, "F", "F">;
}[Phase<Source, Match<Source, Wrapper, "F", "F">>];

/**
 * The type that `matchArgsFM` gives: a function's arguments with a method's `this` and result.
 *
 * @example
 * ```ts
 * type Method = MatchArgsFM<(a: number) => number, (this: Date) => string>;
 * //=> (this: Date, a: number) => string
 * ```
 */
export type MatchArgsFM<Source extends AnyFunction, Wrapper extends AnyFunction> = {
  open: (this: Receiver<Wrapper>, ...args: Args<Source>) => Returns<Wrapper>;
  known: Match<Source, Wrapper, "F", "M">;
}[Phase<Source, Match<Source, Wrapper, "F", "M">>];

/**
 * The type that `matchArgsMF` gives: a method's arguments, without its `this`, with a function's result.
 *
 * @example
 * ```ts
 * type Detached = MatchArgsMF<(this: Date, unit: "s") => number, () => string>;
 * //=> (unit: "s") => string
 * ```
 */
export type MatchArgsMF<Source extends AnyFunction, Wrapper extends AnyFunction> = {
  open: (...args: Args<Source>) => Returns<Wrapper>;
  known: Match<Source, Wrapper, "M", "F">;
}[Phase<Source, Match<Source, Wrapper, "M", "F">>];

/**
 * The type that `matchArgsMM` gives: one method's arguments with another's `this` and result.
 *
 * @example
 * ```ts
 * type Moved = MatchArgsMM<(this: Date, unit: "s") => number, (this: RegExp) => string>;
 * //=> (this: RegExp, unit: "s") => string
 * ```
 */
export type MatchArgsMM<Source extends AnyFunction, Wrapper extends AnyFunction> = {
  open: (this: Receiver<Wrapper>, ...args: Args<Source>) => Returns<Wrapper>;
  known: Match<Source, Wrapper, "M", "M">;
}[Phase<Source, Match<Source, Wrapper, "M", "M">>];
