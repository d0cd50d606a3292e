import type { IsOne, IsTop, IsUnknown } from "../core/identical.js";
import type { JoinedParts } from "../core/joined-overloads.js";
import type { Phase } from "../core/phase.js";
import type { NeverIsNoFunction, Read, ReadLastArgs } from "../core/read.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { AnyOne } from "../core/unions.js";
import type { ArgListsOf } from "../parts/join-parameters.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Fill } from "../parts/objects.js";
import type { MayOverlap } from "../parts/overlap.js";
import type { AsOptional, AsRequired, HasKind, Parameter, Retype, Split } from "../parts/split-parameters.js";
import type { Fail } from "../rebuild/build.js";
import type { Aligned } from "../rebuild/edits/align.js";
import type { Branched, Branching } from "../rebuild/edits/branch.js";
import type { AddResult } from "../rebuild/edits/edit.js";
import type { Mapper } from "../rebuild/edits/mapper.js";
import type { Editing, Replacing } from "../rebuild/edits/with-edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Joining, Ladder, Meanwhile } from "../rebuild/ladder.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * `F` with more: the types in `Added` laid over its parameters, and `Result` joined to each result. Unlike the other
 * edits, it keeps type parameters, on every overload.
 *
 * In `Added`, `unknown` leaves a parameter as it is, another type is intersected with it, and a position past the end is
 * a new parameter. An `unknown` past the end of some overload is an error, and so is a new parameter that would let one
 * overload take another's calls. Where the compiler cannot keep type parameters, they become their constraints.
 *
 * @limit It erases a function with `...args: A`, a guard or assertion whose result you add to, or an `any` parameter that you
 * add to. If some overload is not generic, it also erases one with any generic rest, or with a first parameter that is missing,
 * `any`, `unknown`, a bare `T`, or `object` beside an options object. Use `defineWrapper`, or fix the type arguments.
 * @limit If only some overloads are generic, an `any`, or an object literal with a `length` and other keys, may pick another
 * overload. Give it a type. A parameter may show as `arg0`, which affects no call.
 * @example
 * ```ts
 * declare function first<T>(items: T[], options?: { from: number }): T;
 * declare const find: Extend<typeof first, [unknown, options?: { label?: string }], undefined>;
 *
 * const day = find([new Date()], { from: 0, label: "days" });
 * //=> Date | undefined
 * ```
 */
export type Extend<F extends AnyFunction, Added extends ArgList, Result = never> = {
  open: Meanwhile<F, Extended<F, Added, Result>, (...args: ExtendedArgs<F, Added>) => Returns<F> | Result>;
  known: Extended<F, Added, Result>;
}[Phase<F, Extended<F, Added, Result>>];

// Before TypeScript 7, a bare intersection is spread as `any[]`.
type ExtendedArgs<F extends AnyFunction, Added extends ArgList> = Added extends readonly []
  ? Args<F>
  : F extends unknown
    ? Args<F> & readonly [...Added, ...unknown[]]
    : never;

type Extended<F, Added extends ArgList, Result> = [F] extends [never]
  ? Fail<NeverIsNoFunction>
  : [IsOne<Added>, IsTop<Added>] extends [true, false]
    ? ExtendedEach<AnyAsFunction<F>, Added, Result>
    : Fail<"Extend adds one list of parameters, not a union, any or never. Pass a tuple such as [unknown, limit?: number].">;

type ExtendedEach<F, Added extends ArgList, Result> = F extends unknown
  ? Added extends readonly []
    ? [Result] extends [never]
      ? CallsOf<F>
      : Ladder<F, AddingResult<Result>>
    : ExtendedList<F, Loosened<Split<Added>>, Result>
  : never;

type ExtendedList<
  F,
  Added extends Parameter[],
  Result,
  New = Branched<OverloadsToEdit<F>, LayingOver<Added, Result>>,
> = New extends SignatureList
  ? TakesLaterCalls<OverloadsToEdit<F>, New> extends true
    ? Fail<"A new parameter of one overload would take the calls of a longer one. Pick the overloads first, with Overload.">
    : Ladder<F, Extending<Added, Result, New>>
  : Fail<New>;

interface AddingResult<Result> extends Editing<AddResult<Result>>, Joining {
  addition: () => Result;
  joined: Read<this["source"]>;
}

interface Extending<Added extends Parameter[], Result, New> extends Replacing<New, AddResult<Result>>, Joining {
  addition: AdditionFor<this["source"], Added, Result>;
  joined: Branched<Read<this["source"]>, LayingOver<Added, Result>>;
}

/** An `unknown` asks for nothing, so it is optional unless something required follows. */
type Loosened<List> = List extends [...infer Init extends Parameter[], infer Last extends Parameter]
  ? Last["kind"] extends "required"
    ? IsUnknown<Last["type"]> extends true
      ? [...Loosened<Init>, AsOptional<Last>]
      : [...Init, Last]
    : [...Loosened<Init>, Last]
  : [];

interface LayingOver<Added extends Parameter[], Result> extends Branching, AddResult<Result> {
  lists: ArgsLaidOver<Split<this["args"]>, Added>;
}

type ArgsLaidOver<Own, Added extends Parameter[]> = Own extends Parameter[]
  ? true extends HasGap<Own, Added>
    ? "An unknown is past the end of an overload, where there is no parameter to leave as it is. Remove it, or pick the overloads first, with Overload."
    : Aligned<Own, Added, NoCommonValue> extends infer Both
      ? Both extends Parameter[]
        ? ArgListsOf<Both>
        : Both extends NoCommonValue["output"]
          ? Both
          : "A parameter after a rest has no fixed position, so nothing can be laid over it. Use AppendArgs."
      : never
  : never;

interface NoCommonValue extends Mapper {
  output: "No value fits both a parameter and the type that is laid over it. To replace a type, use SetArg.";
}

/** Whether `Added` has an `unknown`, other than a rest, past the end of `Own`. */
type HasGap<Own extends Parameter[], Added extends Parameter[]> =
  HasKind<Own, "rest"> extends true
    ? false
    : Added extends [...Fill<Own, unknown>, ...(infer New extends Parameter)[]]
      ? New extends Parameter<"required" | "optional", infer Type>
        ? IsUnknown<Type>
        : false
      : false;

/**
 * Whether an overload that got a new parameter would now take the calls of a later, longer one. `Grown` holds the
 * earlier overloads that got one, each as `[the lengths it had before, its new parameters]`.
 */
type TakesLaterCalls<List, Edited, Grown = never> = [List, Edited] extends [
  readonly [{ args: infer Old extends ArgList }, ...infer OldRest],
  readonly [{ args: infer New extends ArgList }, ...infer NewRest],
]
  ? true extends TakesCallsOf<Grown, Old, New>
    ? true
    : TakesLaterCalls<OldRest, NewRest, New["length"] extends Old["length"] ? Grown : Grown | [Old["length"], New]>
  : false;

type TakesCallsOf<Grown, Old extends ArgList, New> = Grown extends [infer Lengths, infer Args]
  ? Required<Old>["length"] extends Lengths
    ? false
    : MayOverlap<Args, New>
  : never;

/** The signature to join `F` with. A parameter keeps its label only if the addition has the same one. */
type AdditionFor<F, Added extends Parameter[], Result> =
  ArgListsOf<Relabelled<Added, LabelledParameters<F>>> extends [infer List extends ArgList]
    ? (...args: List) => Result
    : never;

/** No type can read the labels of a joined function, so they come from its parts. */
type LabelledParameters<F> = [JoinedParts<F>] extends [never]
  ? Split<AnyOne<ReadLastArgs<F>>>
  : Longer<LabelledParameters<JoinedParts<F>["source"]>, Split<ReadLastArgs<JoinedParts<F>["addition"]>>>;

type Longer<One, Other> = keyof Other extends keyof One ? One : Other;

type Relabelled<Added, Own> = [Added, Own] extends [
  [infer New extends Parameter<"required" | "optional">, ...infer Others],
  [infer Old extends Parameter<"required" | "optional">, ...infer Rest],
]
  ? [
      New["kind"] extends "optional" ? AsOptional<Retype<Old, New["type"]>> : Retype<AsRequired<Old>, New["type"]>,
      ...Relabelled<Others, Rest>,
    ]
  : Extract<Added, Parameter[]>;
