import type { HoldsNow, IsAssignable, IsKnown } from "../../core/assignable.js";
import type { EachFits, OverloadFits } from "../../core/by-position.js";
import type { Confirms, Contained, ContainerOf, ResultOf } from "../../core/confirm.js";
import type { HasOneSignature } from "../../core/count.js";
import type { TakesCall } from "../../core/fallback-overload.js";
import type { IsGenericOrGuard, Opaque, ReadsWhole } from "../../core/generics.js";
import type { Every, Extends, IdenticalNow, IsNever, Not, Some } from "../../core/identical.js";
import type { Phase, Seal } from "../../core/phase.js";
import type { ListOf, Read } from "../../core/read.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { IsLiteralUnion } from "../../parts/literals.js";
import type { Fill, Primitive } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { Alone } from "./alone.js";

// Reading gives the result for the constraints, which need not hold for every call. Such a result is made wider:
//
//   Pick<User, K>                          reads as `User`       becomes `Partial<User>`
//   (keyof T)[]                            reads as `never[]`    becomes `(string | number | symbol)[]`
//   T extends string ? number : string     reads as `string`     becomes `string | number`
//   Set<Pick<User, K>>                     reads as `Set<User>`  becomes `unknown`
//
// No type can read the declared result, so these steps guess, and have the compiler judge each guess.

/** `Read`, with each result covering every call. */
export type ReadCovering<F, List = Read<F>> = List extends SignatureList
  ? IdenticalNow<F, ReadsWhole<F>, false> extends true
    ? WithCoveringResults<F, List>
    : List
  : List;

type WithCoveringResults<F, List extends SignatureList> = {
  [K in keyof List]: Signature<List[K]["this"], List[K]["args"], CoveringResult<F, List[K]>>;
};

/**
 * The result of the overload of `F` that was read as `Each`. While the doubt waits for a type parameter of the surrounding code,
 * as with `Pick<T, K>` in `Repo<T>`, the result is `unknown` unless it can be proved already.
 */
export type CoveringResult<F, Each extends Signature> =
  IsLostResult<F, Each> extends true
    ? unknown
    : IsGenericOrGuard<F, Each> extends false
      ? Each["returns"]
      : HoldsNow<F, IsKnown<IsDoubted<F, Each>>> extends true
        ? OnceJudged<F, Each>
        : IsUnproved<Alone<F, Each>, Each> extends true
          ? { open: unknown; known: OnceJudged<F, Each> }[Phase<IsDoubted<F, Each>>]
          : Each["returns"];

type OnceJudged<F, Each extends Signature> =
  IsDoubted<F, Each> extends true | Seal<[infer _, F]>
    ? WiderResult<F, Each, Each["returns"], []> extends infer Wider | Seal<F>
      ? Wider
      : never
    : Each["returns"];

/**
 * Whether the erased result may be too narrow. It is if a call with `never` for each argument does not give it, as with `Pick<User, K>`, or
 * a call with `any` does not, as with a conditional type.
 */
type IsUnproved<Judge, Each extends Signature> =
  IsNever<Judge> extends true
    ? false
    : Not<
        Every<
          | GivesNow<Judge, Fill<Each["args"], never>, Each["returns"]>
          | GivesNow<Judge, Fill<Each["args"], any>, Each["returns"]>
        >
      >;

type GivesNow<Judge, Call, Result> = HoldsNow<Judge, Confirms<ResultOf<Judge, AsList<Call>, []>, Result>>;

/** An overload that cannot be asked at all is not doubted. Nor is a result that may be `void`, which promises nothing. */
type IsDoubted<F, Each extends Signature> = void extends Each["returns"]
  ? false
  : IsCovering<F, Each, Each["returns"], FitAsRead<F>> extends true
    ? false
    : OverloadFits<F, Each, Each["args"]>;

/** Whether each overload gives the result that it was read with. This is one test for them all, which keeps the work from growing with the square of their number. */
type FitAsRead<F, List extends SignatureList = ListOf<F>> = EachFits<
  F,
  { [K in keyof List]: Signature<unknown, never, Spelt<List[K]["returns"]>> },
  F
>;

/**
 * Whether `Guess` holds for every call. It must hold with `any` for the type parameters, which takes both branches of a conditional
 * type, or else be proved, as it can for `Omit<T, "id">`. And no trial call may refute it.
 */
type IsCovering<F, Each extends Signature, Guess, FitsWithAny = false> = (
  FitsWithAny extends true
    ? true
    : OverloadFits<F, Each, Each["args"], Spelt<Guess>> extends true
      ? true
      : GivesAlways<Alone<F, Each>, Each["args"], Guess>
) extends true
  ? Not<Some<IsRefuted<F, Each, Guess>>>
  : false;

/**
 * Whether some call shows that `Guess` is wrong. There are three trials, of which each counts only if the source takes the call. One names no keys, which shows a `Pick` at any depth.
 * The others pass type parameters, and `any`, and are judged by an outline, since `Box<T>` may be no `Box<unknown>` and yet be right.
 */
type IsRefuted<F, Each extends Signature, Guess, Args extends ArgList = Each["args"]> = Args extends unknown
  ?
      | ([Args] extends [WithoutKeys<Args>] ? false : Refutes<Alone<F, Each>, AsList<WithoutKeys<Args>>, Guess>)
      | (HasOneSignature<F> extends true ? RefutesOutline<F, Args, Outline<Guess>> : false)
  : never;

type RefutesOutline<F, Args extends ArgList, Guess> = unknown extends Guess
  ? false
  :
      | (GivesAlways<F, Args, Guess> extends true ? false : GivesAlways<F, Args, unknown>)
      | Refutes<F, { [K in keyof Args]: K extends "0" ? Args[K] : any }, Guess>;

type Refutes<Judge, Call extends ArgList, Guess> =
  Confirms<ResultOf<Judge, Call, []>, Guess> extends true ? false : TakesCall<Judge, Call>;

/** Whether `Judge` gives `Guess` whatever its first three arguments, or their elements, are. */
type GivesAlways<Judge, Args extends ArgList, Guess> =
  IsNever<Judge> extends true
    ? false
    : IsAssignable<
        Judge,
        <A extends ElementOr<Args[0]>, B extends ElementOr<Args[1]>, C extends ElementOr<Args[2]>>(
          ...args: { [K in keyof Args]: K extends "0" | "1" | "2" ? InArrayIf<Args[K], [A, B, C][K]> : Args[K] }
        ) => Guess | Opaque
      >;

type ElementOr<Type> = Type extends readonly (infer Element)[] ? Element : Exclude<Type, undefined>;

type InArrayIf<Type, Element> = Type extends ArgList ? Element[] : Element;

/** `[{ select: ("id" | "name")[] }]` gives `[{ select: never[] }]`. */
type WithoutKeys<Type, Left = [0, 0, 0]> =
  IsLiteralUnion<Exclude<Type, undefined>> extends true
    ? Extract<Type, undefined>
    : Left extends [0, ...infer Deeper]
      ? WithoutKeysInside<Type, Deeper>
      : Type;

type WithoutKeysInside<Type, Left> = unknown extends Type
  ? Type
  : Type extends ArgList | Record<string, unknown>
    ? { [Key in keyof Type]: WithoutKeys<Type[Key], Left> }
    : Type;

/** The promises, arrays and primitives of `Type`: `Promise<Box<1>[]>` gives `Promise<unknown[]>`. */
type Outline<Type, Left = [0, 0, 0]> = [ContainerOf<Type>, Left] extends [
  [infer Kind, infer Content],
  [0, ...infer Deeper],
]
  ? Contained<[Kind], Outline<Content, Deeper>>
  : [Type] extends [Primitive]
    ? Type
    : unknown;

/**
 * `Type` with its object types spelt out, and with `Optional` their keys made so. Under its name, `Pick<User, any>` would
 * pass for `Pick<User, keyof User>` by its type arguments alone.
 */
type Spelt<Type, Optional = false, Left = [0, 0, 0, 0]> = unknown extends Type
  ? Type
  : Left extends [0, ...infer Deeper]
    ? Type extends Record<string, unknown>
      ? SpeltKeys<Optional extends true ? WithOptionalKeys<Type> : Type, Optional, Deeper>
      : ContainerOf<Type> extends [infer Kind, infer Content]
        ? Contained<[Kind], Spelt<Content, Optional, Deeper>>
        : Type
    : Type;

/** `T[keyof T]` reads as `never`. Made optional that would be `undefined`, for which the compiler lets `any` pass. */
type WithOptionalKeys<Type> = { [Key in keyof Type]?: [Type[Key]] extends [never] ? unknown : Type[Key] };

// The conditional keeps this name off a hover.
type SpeltKeys<Type, Optional, Left> = Type extends unknown
  ? { [Key in keyof Type]: Spelt<Type[Key], Optional, Left> }
  : never;

/** Goes inside each promise or array that every call gives, and makes what it holds wider. */
type WiderResult<F, Each extends Signature, Erased, Inside extends unknown[]> = [
  ContainerOf<Erased>,
  Inside["length"],
] extends [[infer Kind, infer Content], 0 | 1 | 2]
  ? IsCovering<F, Each, Contained<[Kind, ...Inside], unknown>> extends true
    ? WiderResult<F, Each, Content, [Kind, ...Inside]>
    : FirstCovering<F, Each, Inside, [Erased | NeededPrimitives<F, Each, Erased, Inside>]>
  : FirstCovering<F, Each, Inside, [Spelt<Erased, true>, Erased | NeededPrimitives<F, Each, Erased, Inside>]>;

type FirstCovering<F, Each extends Signature, Inside, Guesses> = Guesses extends [infer Guess, ...infer Others]
  ? IsCovering<F, Each, Contained<Inside, Guess>> extends true
    ? Contained<Inside, Guess>
    : FirstCovering<F, Each, Inside, Others>
  : Contained<Inside, unknown>;

/** The primitives without which `Erased` and all the other primitives do not hold the result. */
type NeededPrimitives<
  F,
  Each extends Signature,
  Erased,
  Inside,
  All = Exclude<Primitive, void> | undefined,
  One = All,
> = One extends unknown
  ? OverloadFits<F, Each, Each["args"], Contained<Inside, Erased | Exclude<All, One>>> extends true
    ? never
    : OverloadFits<F, Each, Each["args"], Contained<Inside, Erased | All>> extends true
      ? One
      : never
  : never;

/**
 * Whether a result reads as `never` only because of erasing, which would claim that the call cannot end. In `<T, K
 * extends keyof T>(row: T, key: K) => T[K]`, both `K` and the result read as `never`.
 *
 * `F` is compared with a type of two signatures, for which the compiler takes type parameters for `any`. Only a result
 * that was declared as `never` then still fits `never`.
 */
type IsLostResult<F, Each extends Signature> =
  IdenticalNow<F, Each["returns"], never> extends true
    ? Not<Extends<F, { (...args: Each["args"]): never; (...args: Each["args"]): never }>>
    : false;
