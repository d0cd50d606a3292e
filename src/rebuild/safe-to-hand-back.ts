import type { CallsAreAssignable } from "../core/assignable.js";
import type { Contained } from "../core/confirm.js";
import type { Count } from "../core/count.js";
import type { AsOverloaded, IsGenericOrGuard, Opaque, ReadsWhole, ReturnsTypeParameter } from "../core/generics.js";
import type { IsAssertion } from "../core/guard.js";
import type { Identical, IdenticalNow, IsUnknown } from "../core/identical.js";
import type { HasExtras } from "../core/properties.js";
import type { Read, ReadLastResult } from "../core/read.js";
import type { ArgList, Signature, SignatureList } from "../core/signature.js";
import type { IsMethod } from "../core/variance.js";
import type { Receiver } from "../parts/declared-this.js";
import type { Primitive } from "../parts/objects.js";
import type { Build } from "./build.js";
import type { ContainerOf } from "./generic-result.js";
import type { Apply, Mapper } from "./mapper.js";

// Reading erases a type parameter and a guard, so a result can look unchanged although the source promises more than
// the edit's body was held to: `<T extends string>(text: T) => T` reads as `(text: string) => string`. These types say
// when such a source may still be handed back.

/**
 * `Built`, which is `F` made to return `Result`, or `F` itself when that is all that it promised before.
 * With `OnlyFunctions`, a method or a function with a `this` is not handed back.
 */
export type UnlessUnchanged<F, Result, Built, OnlyFunctions = false> =
  IdenticalNow<F, ReadLastResult<F>, Result> extends false
    ? Built
    : false extends AllReturn<Read<F>, Result>
      ? Built
      : true extends HasExtras<F> | (OnlyFunctions extends true ? IsMethodOrHasThis<F> : false)
        ? Built
        : ReadsWhole<F> extends true
          ? F
          : [HasFixedResults<F, Read<F>>, IsLikeBuilt<F, Result, Built>] extends [true, true]
            ? F
            : Built;

/** A body is written to `Built`, so that must do for `F`. Among overloads, users count on `Built` unless the result is `void`. */
type IsLikeBuilt<F, Result, Built> = Built extends F
  ? Count<F> extends 1
    ? true
    : Identical<Awaited<Result>, void>
  : false;

type AllReturn<List, Result> = List extends SignatureList ? EachReturns<List, Result>[number] : false;

type EachReturns<List extends SignatureList, Result> = {
  [K in keyof List]: IdenticalNow<K, List[K]["returns"], Result>;
};

type IsMethodOrHasThis<F> = IsMethod<F> extends true ? true : IsUnknown<Receiver<F>> extends true ? false : true;

/** Whether the results of `F`, read as `List`, are just what they read as: no type parameter, guard or assertion. */
export type HasFixedResults<F, List> = List extends SignatureList
  ? false extends (List extends readonly [unknown] ? true : IsFixedPrimitive<F, List[number]>)
    ? false
    : [CallsAreAssignable<Build<TakingAnything<List>>, F>, IsAssertion<F>] extends [true, false]
      ? true
      : false
  : false;

type TakingAnything<List extends SignatureList> = {
  [K in keyof List]: { this: unknown; args: []; returns: List[K]["returns"] };
};

// Among overloads the compiler takes type parameters for `any`, which shows only where one is the whole result.
type IsFixedPrimitive<F, Each extends Signature> = Each extends unknown
  ? [Awaited<Each["returns"]>] extends [Primitive]
    ? F extends (...args: Each["args"]) => Opaque | PromiseLike<Opaque>
      ? false
      : true
    : false
  : never;

/**
 * Whether `Fn`, which leaves the erased results in `List` alone, also leaves alone all that `F` may really return.
 * It is tried on narrower types than each result, so it keeps `Promise<T>` only if it passes on whatever `T` is.
 */
export type KeepsRealResults<F, List extends SignatureList, Fn extends Mapper, Key = PropertyKey> =
  ReadsWhole<F> extends true
    ? true
    : false extends { [K in keyof List]: KeepsRealResult<F, List[K], Fn, Key> }[number]
      ? HasFixedResults<F, Read<F>>
      : true;

type KeepsRealResult<F, Each extends Signature, Fn extends Mapper, Key> =
  IsGenericOrGuard<F, Each> extends true
    ? Keeps<Fn, Key, IsWholeResult<F, Each> extends true ? Subtypes<Each["returns"]> : Instances<Each["returns"]>>
    : true;

type Keeps<Fn extends Mapper, Key, Boxed> = Boxed extends [infer Sample]
  ? IdenticalNow<Fn, Apply<Fn, Sample, Key>, Sample>
  : never;

/**
 * Whether a type parameter is the whole result of the overload. The compiler only says that one of those which take its
 * arguments has such a result, so a sibling that plainly does gets the blame.
 */
type IsWholeResult<F, Each extends Signature> =
  ReturnsTypeParameter<AsOverloaded<F>, Each> extends true
    ? true extends ReturnsArgument<Each>
      ? true
      : true extends ReturnsArgument<Extract<Read<F>, SignatureList>[number]>
        ? false
        : true
    : false;

type ReturnsArgument<Each extends Signature> = Each extends unknown
  ? PropertyKey extends keyof Each["returns"]
    ? true
    : IsAmong<Each["args"], Each["returns"]>
  : never;

type IsAmong<List extends ArgList, Type> = { [K in keyof List]-?: IdenticalNow<K, List[K], Type> }[number];

/** What an erased result may stand for, each boxed. In a promise or an array, that is what the content stands for. */
type Instances<Erased> =
  ContainerOf<Erased> extends [infer Kind, infer Content] ? InContainer<Kind, Instances<Content>> : Subtypes<Erased>;

// At run time, no promise holds another.
type InContainer<Kind, Boxed> = Boxed extends [infer Content]
  ? [Kind, Content] extends ["promise", PromiseLike<unknown>]
    ? never
    : [Contained<[Kind], Content>]
  : never;

type Subtypes<Erased> = Extract<Samples, [Erased]> | (unknown extends Erased ? never : [Erased & Opaque]);

/** Results of many kinds, each boxed. */
export type Samples =
  ["text"] | [1] | [true] | [null] | [undefined] | [[1]] | [{ key: 1 }] | [() => 1] | [Date] | [Promise<1>];
