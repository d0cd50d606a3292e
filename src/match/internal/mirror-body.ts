import type { FittingBoth } from "../../core/both-types.js";
import type { HasOneSignature } from "../../core/count.js";
import type { MatchArgsError } from "../../core/error.js";
import type { IsGeneric } from "../../core/guard.js";
import type { Every, Identical, IdenticalNow, IsAnyOrNever, IsUnion, Some } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { ReadPlain } from "../../core/plain.js";
import type { ListOf, ReadLast, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, MethodOf, Signature } from "../../core/signature.js";
import type { HasTypeParameters } from "../../core/type-parameters.js";
import type { Receiver } from "../../parts/declared-this.js";
import type { CallsOf } from "../../rebuild/without-properties.js";
import type { Args } from "../../signature/args.js";
import type { Returns } from "../../signature/returns.js";
import type { WrapperForKnown } from "./body-check.js";

/** The parameter of `mirror` that takes the wrapper. */
export type Mirroring<Source extends AnyFunction, Wrapper> = {
  open: (this: Receiver<Source>, ...args: Args<Source>) => Returns<Source>;
  known: HasOneSignature<Source> extends true
    ? IdenticalNow<Source, IsGenericAlone<Source>, true> extends true
      ? GenericBody<Source, Wrapper, ReadLast<Source>>
      : AsRead<
          ReadLast<Source>,
          ReadLast<Source>["returns"] | AsyncIfPromise<Source, keyof ReadLast<Source>["returns"]>
        >
    : WrapperForKnown<Source, Wrapper, Receiver<Source>, PossibleResult<Source, Wrapper>>;
}[Phase<Source>];

type AsRead<Each extends Signature, Result> = MethodOf<Each["this"], Each["args"], Result>;

type IsGenericAlone<Source extends object> = ReadPlain<Source>["plain"] extends true
  ? false
  : IsGeneric<Source, ReadLast<Source>>;

/** A body for `<T>(items: T[]) => T` must return a `T`, unless the compiler would then refuse one that only forwards. */
type GenericBody<Source extends AnyFunction, Wrapper, Each extends Signature> = true extends
  | IsUnion<Each["args"]>
  | HasBoundOnChoice<Source, Each["args"][0]>
  ? AsRead<Each, PossibleResult<Source, Wrapper>>
  : FittingBoth<CallsOf<Source>, AsRead<Each, unknown>>;

/**
 * Whether the source is like valibot's `<Input, Most extends Input>(most: Most) => Action<Input, Most>`. In a call of `mirror`, the
 * compiler gives the body's parameters copies of the type parameters, and its result the originals. `Most` then misses its bound.
 */
type HasBoundOnChoice<Source, First> = HasTypeParameters<
  Source,
  (<Input extends First, _ extends Input>() => void) | (<Input, _ extends readonly Input[]>() => void)
>;

/**
 * What a wrapper must return where it is typed by erased parameters. `Made` is what it does return, once awaited, and `never` until it has been typed.
 * Which result goes with which call cannot be checked, but one that no call to some overload could have is refused.
 */
type PossibleResult<Source extends AnyFunction, Wrapper, Made = Awaited<ReadLastResult<Wrapper>>> =
  IdenticalNow<
    Source,
    IsAnyOrNever<Made> extends true ? true : Every<MayBeResultOf<Source, ListOf<Source>[number], Made>>,
    false
  > extends true
    ? MatchArgsError<"The wrapper never returns what one of the overloads does. Return what forward(source) gives.">
    : Returns<Source> | AsyncResult<Source>;

/** A narrower type may serve a plain overload, as `"a"` serves `string`. For a generic one, some caller would choose another. */
type MayBeResultOf<Source, Each, Made> = Each extends Signature
  ? Some<
      | Identical<Awaited<Each["returns"]>, void>
      | SomeMemberFits<Awaited<Each["returns"]>, Made>
      | (IsGeneric<Source, Each> extends true ? false : SomeMemberFits<Made, Awaited<Each["returns"]>>)
    >
  : never;

type SomeMemberFits<Type, Wider> = IsAnyOrNever<Type> | (Type extends Wider ? true : false);

/** An `async` wrapper gives one promise of all the results, where the source gives a promise for each. */
type AsyncResult<Source extends AnyFunction> =
  false extends IsPlainPromise<Returns<Source>> ? never : Promise<Returns<Source> | Awaited<Returns<Source>>>;

type IsPlainPromise<Result> =
  Result extends Promise<infer Value> ? (Promise<Value> extends Result ? true : false) : false;

type AsyncIfPromise<Source extends AnyFunction, Keys> =
  IdenticalNow<Source, "then" & Keys, "then"> extends true ? AsyncResult<Source> : never;
