import type { Assemble } from "../core/assemble.js";
import type { Bind } from "../core/bind.js";
import type { HasOneSignature } from "../core/count.js";
import type { ReadsWhole } from "../core/generics.js";
import type { IsNever, Not } from "../core/identical.js";
import type { Phase, Seal } from "../core/phase.js";
import type { Read } from "../core/read.js";
import type { GenericOverloads } from "../core/select-overloads.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Fail } from "./build.js";
import type { OverloadsToEdit } from "./erasing/overloads-to-edit.js";
import type { Join } from "./rungs/2-join.js";
import type { GenericOverloadsOf, SomeOverloads, WithPartKept } from "./rungs/3-keep-some.js";
import type { CallsOf } from "./without-properties.js";

// A changed function is the first of these that is true of it. Each rung has a file in `rungs`.
//
//   1. hand back     the change leaves every overload as it is          type parameters are kept
//   2. join          it only adds                                       kept
//   3. keep some     it leaves or only adds to some generic overloads   kept on those
//   4. erase         anything else                                      replaced

/**
 * What the ladder asks of a change. Each answer is written over `this["source"]`, which is the function or some of its
 * overloads, and is worked out only if the ladder gets that far. A change that does not also extend `Joining` or
 * `KeepingSome` skips that rung.
 */
export interface Change {
  source: unknown;
  /** Whether the source's own calls are still true after the change. */
  keeps: unknown;
  /** The signatures of `OverloadsToEdit` after the change. */
  plain: unknown;
  erased: unknown;
}

export interface Joining {
  /** The signature to lay over each overload, or `never` if the change does more than add. */
  addition: unknown;
  /** The signatures, in declared order, whose parameters the join must have. */
  joined: unknown;
}

export interface KeepingSome {
  /** What becomes of each of `OverloadsToEdit`, or `never` for one that is dropped. It is `false` to skip the rung. */
  edited: unknown;
}

/** The answer of the change `C` about `F`. */
export type Ask<C extends Change, F, Question> = Bind<C, { source: F }>[Question & keyof Bind<C, { source: F }>];

/**
 * `F`, which is no union, after the change `C`. Which rung is true may wait for a type parameter of the surrounding code, as
 * in `Repo<T>["find"]`. Meanwhile the function has all its overloads, plainly built.
 */
export type Ladder<F, C extends Change> = {
  open: Plainly<Ask<C, F, "plain">> extends (infer Calls extends object) | Seal<F> ? Calls : never;
  known: Climbed<F, C>;
}[Phase<Climbed<F, C>>];

type Plainly<List> = List extends SignatureList ? Assemble<List> : Fail<List>;

type Climbed<F, C extends Change> = Rung<F, C> extends infer Calls | Seal<F> ? Calls : never;

type Rung<F, C extends Change> =
  Read<F> extends string
    ? Fail<Read<F>>
    : Ask<C, F, "keeps"> extends true
      ? CallsOf<F>
      : IsNever<WithAddition<F, C>> extends false
        ? WithAddition<F, C>
        : IsNever<InPart<F, C>> extends false
          ? InPart<F, C>
          : Ask<C, F, "erased">;

/**
 * What generic code sees of a public edit, whose result `Edited` is not known yet: the overloads that the ladder has meanwhile. It is
 * `Single`, one signature, if the source `F` is itself a type parameter, or the edit waits before it gets to the ladder.
 */
export type Meanwhile<F, Edited, Single> = {
  open: Single;
  known: Edited;
}[Phase<keyof F extends unknown ? ((() => Edited) extends () => AnyFunction ? 1 : 0) : never>];

/** The second rung. Like the third, it is `never` if it does not hold. */
type WithAddition<F, C extends Change> = "addition" extends keyof C
  ? Ask<C, F, "addition"> extends infer Addition extends AnyFunction
    ? [Addition] extends [never]
      ? never
      : Join<F, Addition, Ask<C, F, "joined">>
    : never
  : never;

/** The third rung: the first two are tried on the generic overloads, and then on those of them that return a promise. */
export type InPart<F, C extends Change> = (
  "edited" extends keyof C
    ? ReadsWhole<F> | HasOneSignature<F>
    : true
) extends false
  ? WithPart<F, C, IsKept<GenericOverloads<F>, C> extends true ? "all" : "those that return a promise">
  : never;

type WithPart<F, C extends Change, Which, Part = SomeOverloads<F, Which>> = (
  IsKept<Part, C> extends true
    ? [OverloadsToEdit<F>, Ask<C, F, "edited">]
    : false
) extends [infer List extends SignatureList, infer New extends SignatureList]
  ? WithPartKept<
      F,
      Part,
      GenericOverloadsOf<F, Which, Ask<C, Part, "keeps"> extends true ? never : Ask<C, Part, "addition">>,
      List,
      New
    >
  : never;

type IsKept<Part, C extends Change> = Ask<C, Part, "keeps"> extends true ? true : Not<IsNever<WithAddition<Part, C>>>;
