import type { HoldsNow } from "../../core/assignable.js";
import type { AnyLiteral, NoTypeArguments } from "../../core/call-forms.js";
import type { WithAt } from "../../core/confirm.js";
import type { HasOneSignature } from "../../core/count.js";
import type { MatchArgsError } from "../../core/error.js";
import type { NotTogether, TakesCall } from "../../core/fallback-overload.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Identical, IdenticalNow, IsNever, IsOne, IsUnion, IsUnknown, Some } from "../../core/identical.js";
import type { InferringIn } from "../../core/phase.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { AsList } from "../../parts/tuple.js";
import type { FunctionFrom } from "../build.js";
import type { NamedAlone } from "./alone.js";
import type { LooseParameters } from "./loose-parameters.js";

// An overload whose erased parameters are too loose is built with a type parameter for each argument, so that the source can
// judge each call. It still reads as its erased form, and can be implemented as that.

/** The function with the signatures in `List`, each made of an overload of `F`, which it names as `from`. */
export type ErasedFunction<F, List extends SignatureList, IfEmpty = never> =
  IdenticalNow<F, ReadsWhole<F> extends true ? true : IsNever<LooseParameters<F, List[number]>>, false> extends true
    ? WithJudges<F, List>
    : FunctionFrom<List, IfEmpty>;

type WithJudges<F, List, Run extends Signature[] = []> = List extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? IsNever<LooseParameters<F, Head>> extends true
    ? WithJudges<F, Rest, [...Run, Head]>
    : FunctionFrom<Run, unknown> & JudgedBy<F, LooseParameters<F, Head>, Head> & WithJudges<F, Rest>
  : FunctionFrom<Run, unknown>;

type JudgedBy<
  F,
  Found,
  Each extends Signature,
  Judge = HasOneSignature<F> extends true ? F : NamedAlone<F, Each["from" & keyof Each]>,
> = Found extends { args: infer Old extends ArgList; keys: infer Keys }
  ? IsUnknown<Each["this"]> extends true
    ? CheckedBy<Judge, Each["args"], Each["returns"], Moves<Six<Old>, Six<Each["args"]>>, Keys>
    : MethodCheckedBy<Judge, Each["this"], Each["args"], Each["returns"], Moves<Six<Old>, Six<Each["args"]>>, Keys>
  : never;

/** What each of the first six arguments may be. Later ones are not judged. */
type Six<Args extends ArgList> = [
  ArgumentOf<Args, "0">,
  ArgumentOf<Args, "1">,
  ArgumentOf<Args, "2">,
  ArgumentOf<Args, "3">,
  ArgumentOf<Args, "4">,
  ArgumentOf<Args, "5">,
];

type ArgumentOf<Args extends ArgList, K> = Args extends unknown
  ? K extends keyof Args
    ? Args[K]
    : number extends Args["length"]
      ? Args[number]
      : undefined
  : never;

/**
 * For each of the source's parameters, its position after the edit, which is found by its type; 6 if it is gone.
 *
 *   [Key, Value]   and   [symbol, Key, Value]      [1, 2]            [Key, Value]   and   [Value]      [6, 0]
 */
type Moves<Old, New, Passed extends 0[] = []> = Old extends [infer Wanted, ...infer Others]
  ? New extends [infer Next, ...infer Later]
    ? IsSameArgument<Wanted, Next> extends true
      ? [Passed["length"], ...Moves<Others, Later, [...Passed, 0]>]
      : true extends { [K in keyof Later]: IsSameArgument<Wanted, Later[K]> }[number]
        ? Moves<Old, Later, [...Passed, 0]>
        : [6, ...Moves<Others, New, Passed>]
    : [6, ...Moves<Others, New, Passed>]
  : [];

type IsSameArgument<One, Other> = Identical<Exclude<One, undefined>, Exclude<Other, undefined>>;

/** `(...args: Args) => Result`, for the calls that `Source` takes. `At` are the `Moves` of its parameters. */
type CheckedBy<Source, Args extends ArgList, Result, At, Keys> = <
  Now extends NoTypeArguments = never,
  A extends Passable<Args, "0"> = Absent<Args, "0"> & Passable<Args, "0">,
  B extends Passable<Args, "1"> = Absent<Args, "1"> & Passable<Args, "1">,
  C extends Passable<Args, "2"> = Absent<Args, "2"> & Passable<Args, "2">,
  D extends Passable<Args, "3"> = Absent<Args, "3"> & Passable<Args, "3">,
  E extends Passable<Args, "4"> = Absent<Args, "4"> & Passable<Args, "4">,
  F extends Passable<Args, "5"> = Absent<Args, "5"> & Passable<Args, "5">,
>(
  ...args: CheckedParameters<Args, Now, Source, At, Keys, [A, B, C, D, E, F]>
) => Result;

type MethodCheckedBy<Source, This, Args extends ArgList, Result, At, Keys> = <
  Now extends NoTypeArguments = never,
  A extends Passable<Args, "0"> = Absent<Args, "0"> & Passable<Args, "0">,
  B extends Passable<Args, "1"> = Absent<Args, "1"> & Passable<Args, "1">,
  C extends Passable<Args, "2"> = Absent<Args, "2"> & Passable<Args, "2">,
  D extends Passable<Args, "3"> = Absent<Args, "3"> & Passable<Args, "3">,
  E extends Passable<Args, "4"> = Absent<Args, "4"> & Passable<Args, "4">,
  F extends Passable<Args, "5"> = Absent<Args, "5"> & Passable<Args, "5">,
>(
  this: This,
  ...args: CheckedParameters<Args, Now, Source, At, Keys, [A, B, C, D, E, F]>
) => Result;

/** The constraint of an argument's type parameter, which keeps a literal where the source may want one. */
type Passable<Args extends ArgList, K> = unknown extends ArgumentOf<Args, K> ? AnyLiteral : ArgumentOf<Args, K>;

/** What stands for an argument that is left out, or that the compiler has not looked at yet. As `never`, a key would take no value. */
type Absent<Args extends ArgList, K, Type = ArgumentOf<Args, K>> = [Type] extends [undefined]
  ? never
  : [Type] extends [PropertyKey | undefined]
    ? Extract<Type, undefined>
    : never;

/**
 * A key is just its type parameter. Every other parameter is the error if the source refuses the call. The elements of a rest
 * after a key are judged together, as the sixth argument.
 */
type CheckedParameters<Args extends ArgList, Now, Source, At, Keys, Given extends ArgList, Whole = Args> = {
  [K in keyof Args]: K extends keyof Given & `${number}`
    ? IsSameArgument<Args[K], Keys> extends true
      ? Given[K]
      : InferringIn<
          Now,
          IsTaken<Now, Source, At, Given> extends true ? Args[K] : MatchArgsError<NotTogether>,
          AsImplemented<Args, Whole, K, Source, At, Keys, Given>,
          Given[K]
        >
    : [K, IsNever<Keys>] extends [number, false]
      ? InferringIn<
          Now,
          IsTaken<Now, Source, At, Given> extends true ? Args[K] & Given[5] : MatchArgsError<NotTogether>,
          Args[K],
          Given[5]
        >
      : Args[K];
};

/** `Now` is `never` in a call. It is something else when the signature is read or erased, and there is then no call to judge. */
type IsTaken<Now, Source, At, Given> = [Now] extends [never]
  ? HoldsNow<At, TakesPassed<Source, ForSource<At, Given>>>
  : true;

/** A rest that is a union of lists is compared whole, so the call is also tried without each absent argument at its end. */
type TakesPassed<Source, Call extends ArgList> =
  TakesCall<Source, Call> extends true
    ? true
    : Call extends [...infer Init, undefined]
      ? TakesPassed<Source, Init>
      : false;

/** The arguments where the source has them. */
type ForSource<At, Given> = AsList<{ [K in keyof At]: At[K] extends 6 ? any : Given[At[K] & keyof Given] }>;

/**
 * The parameter at `K`, as an implementation sees it. After a key, it is an index into a table of what goes with each key.
 * The compiler takes that for the source's `Prefs[Key]`, so the implementation can pass both on. Without the `as`, it
 * would put the type parameter for `Key`, find nothing that goes with it, and let the value pass for anything.
 */
type AsImplemented<Args extends ArgList, Whole, K, Source, At, Keys, Given, KeyAt = PositionOf<Six<Args>, Keys>> = [
  IsOne<KeyAt> | IsOne<Whole>,
  Some<IsUnion<ArgumentOf<Args, K>>>,
  Exclude<Keys, undefined>,
] extends [true, true, infer Each extends PropertyKey]
  ? LookUp<
      { [Key in Each as Key]: GoingWith<Source, At, WithAt<AnySix, KeyAt, Key>, K, ArgumentOf<Args, K>> },
      Given[KeyAt & keyof Given]
    >
  : Passable<Args, K>;

type LookUp<Table, Key> = Table[Key & keyof Table];

type AnySix = [any, any, any, any, any, any];

type PositionOf<List, Type, K = keyof List & `${number}`> = K extends keyof List
  ? IsSameArgument<List[K], Type> extends true
    ? K
    : never
  : never;

type GoingWith<Source, At, Call extends ArgList, K, Value> = Value extends unknown
  ? TakesCall<Source, ForSource<At, WithAt<Call, K, Value>>> extends true
    ? Value
    : never
  : never;
