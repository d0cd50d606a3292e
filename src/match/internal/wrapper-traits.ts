import type { CallsAreAssignable, IsAssignable } from "../../core/assignable.js";
import type { WithAt } from "../../core/confirm.js";
import type { Count } from "../../core/count.js";
import type { AsOverloaded, Opaque, ReturnsTypeParameter } from "../../core/generics.js";
import type {
  Every,
  Extends,
  IdenticalNow,
  Interchangeable,
  IsAny,
  IsUnknown,
  Not,
  Some,
} from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { ListOf, ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, ArgList, Signature } from "../../core/signature.js";
import type { HasTypeParameters } from "../../core/type-parameters.js";
import type { MembersOf } from "../../parts/contents.js";
import type { Fill, Primitive } from "../../parts/objects.js";
import type { AfterFirst, AsList, StartsFixed } from "../../parts/tuple.js";
import type { BodyContext, MirroringBody } from "./bodies.js";

// What can be told of a wrapper, `Given`, from its type alone. A call cannot both infer that type and read it on placeholders.

/**
 * The parameters before the source. That is the first that can be a function, but a callback with fixed parameters, such
 * as `onError`, is passed over if a function with any parameters comes after it.
 */
export type BeforeSource<Given, List = ReadLastArgs<Given>, Found extends ArgList = []> = List extends readonly [
  infer Head,
  ...infer Rest,
]
  ? IsSource<NonNullable<Head>, Rest> extends true
    ? Found
    : BeforeSource<Given, Rest, [...Found, Head]>
  : Found;

type IsSource<Type, Later> = Type extends AnyFunction
  ? HasRest<Type> extends true
    ? true
    : Not<Some<HasRest<MembersOf<Later>>>>
  : Extends<Function, Type>;

type HasRest<Fn> = Fn extends AnyFunction ? Extends<number, ReadLastArgs<Fn>["length"]> : never;

/** The source parameter and those after it, with the wrapper's type parameters erased. */
type SourceOf<Given> = ReadLastArgs<Given>[BeforeSource<Given>["length"]];
export type AfterFn<Given> = AsList<AfterFirst<ReadLastArgs<Given>>>;

/** Whether the wrapper gives a function that can stand in for any source. Its result may be narrower than the source's. */
export type Mirrors<Given> = [Given] extends [BodyContext | MirroringBody]
  ? [AreUnlimited<ReadLastArgs<Given>[0], ReadLastArgs<ReadLastResult<Given>>>, Count<Given>] extends [true, 1]
    ? HoldsFor<Given, AfterFn<Given>> extends true
      ? Every<IsInstantiable<Given> extends true ? PassesOn<Given> | HasKnownResult<Given> : true>
      : false
    : false
  : false;

/**
 * Whether the source may have any result and any arguments, and the function that the wrapper gives, whose parameters
 * are `Passed`, adds none. Before TypeScript 5.6, `Passed` stays a type parameter in a body without annotations, so its
 * test must not wait.
 */
type AreUnlimited<Source, Passed> = Every<
  | TakesAnyResult<Source>
  | Not<HasFixedPart<ReadLastArgs<Source>>>
  | Not<IdenticalNow<Source, HasFixedPart<Passed>, true>>
>;

type HasFixedPart<List> = List extends readonly [unknown, ...ArgList] | readonly [...ArgList, unknown]
  ? true
  : StartsFixed<List>;

/**
 * The compiler lets a generic source pass for `() => T`, and overlooks a `this` on one side. So a wrapper that passes no
 * argument on, or that supplies or demands a `this`, shows only when it is tried on a real method.
 */
type PassesOn<Given> = IsAssignable<Given, (fn: Method, ...extra: never[]) => Method> | TakesAnyThis<Given>;

// The compiler lets `Readonly<R>` pass for `R`, but not a readonly array for an array.
type Method = (this: Opaque, argument: Opaque) => Opaque[];

/** A result of the type `any` passes for the source's, but need not be it, unless the wrapper is written over `any` throughout. */
type HasKnownResult<Given> = IsAny<ReadLastResult<ReadLastResult<Given>>> extends true ? ErasesToAny<Given> : true;

/** In `<T>(fn: (this: T) => 1, self: T)`, the parameter `self` decides what the source's `this` may be. */
type TakesAnyThis<Given> = AfterFn<Given>[number] extends Primitive
  ? true
  : IsAssignable<Given, (fn: (this: Opaque) => never, ...extra: AfterFn<Given>) => unknown>;

/** Whether the wrapper is a mirror and no more: it adds no properties, and has no parameter that depends on the source. */
export type IsBareMirror<Given> = [keyof ReadLastResult<Given>] extends [never]
  ? Mirrors<Given> extends true
    ? Every<HasFixedExtra<Given> | Not<IsNarrowing<Given> | ErasesToAny<Given>>>
    : false
  : false;

/** Whether the wrapper can stand in for a mirror but promises more, as one that throws on `null` does. */
export type IsNarrowing<Given> = [Mirrors<Given>, IsInstantiable<Given>, ErasesToAny<Given>] extends [true, true, false]
  ? Not<CallsAreAssignable<MirroringBody<any[], Fill<ReadLastResult<Given>, never>>, Given>>
  : false;

/** `any` fits everything, so it would hide that a parameter depends on the source. */
export type ErasesToAny<Given, Source = SourceOf<Given>> = IdenticalNow<
  Given,
  Some<IsAny<ReadLastArgs<Source>[number]> | IsAny<ReadLastResult<Source>>>,
  true
>;

/**
 * Whether a required parameter after the source has no type. In the body it passes for anything, and it reads as `{}`. Unlike a
 * written `{}`, it is a type parameter underneath, so `Opaque` fits it both ways.
 */
export type HasUntypedExtra<Given, Extra extends ArgList = AfterFn<Given>> = IdenticalNow<
  Given,
  Some<
    {
      [K in keyof Extra]-?: IdenticalNow<K, Extra[K], {}> extends true ? IsTypeParameterExtra<Given, Extra, K> : false;
    }[number]
  >,
  true
>;

type IsTypeParameterExtra<Given, Extra extends ArgList, K> = CallsAreAssignable<
  (fn: any, ...extra: WithAt<Fill<Extra, any>, K, Opaque>) => never,
  Given
>;

/** Whether no parameter after the source depends on it. */
type HasFixedExtra<Given> = AfterFn<Given>[number] extends Primitive
  ? true
  : ErasesToAny<Given> extends true
    ? false
    : CallsAreAssignable<(fn: any, ...extra: AfterFn<Given>) => never, Given>;

/**
 * Whether the wrapper's type parameters are just those that have a placeholder, with no constraint that a reading would miss:
 * the whole source, or its arguments with its result and its `this`.
 */
export type CanBeRead<Given, Source = SourceOf<Given>> =
  HasTypeParameters<Given, Usual<OthersIn<Given>>> extends true
    ? true
    : Every<
        HasTypeParameters<Given, <_ extends Source>() => void> | Some<WantsPromise<Given> | TakesAnyResult<Source>>
      >;

type TakesAnyResult<Source> = Extends<() => unknown, () => ReadLastResult<Source>>;

/** Whether the wrapper takes the sources that return a promise, and no others. */
export type WantsPromise<Given, Result = ReadLastResult<SourceOf<Given>>> =
  IsAny<Result> extends true ? false : Interchangeable<Result, Promise<unknown>>;

/**
 * The lists of type parameters that a wrapper may have: one for the arguments, in any place and with any usual
 * constraint, and one without a constraint for each `true` in `Others`.
 */
type Usual<Others, Boxed = [unknown[]] | [any[]] | [readonly unknown[]] | [readonly any[]]> = Boxed extends [infer List]
  ? Others extends [false, false]
    ? <_A extends List>() => void
    : Others extends [true, true]
      ?
          | (<_A extends List, _1, _2>() => void)
          | (<_1, _A extends List, _2>() => void)
          | (<_1, _2, _A extends List>() => void)
      : (<_A extends List, _1>() => void) | (<_1, _A extends List>() => void)
  : never;

/**
 * A pair: whether the wrapper has a type parameter for its source's result, and whether it has one for its source's
 * `this`. Each is tested with `Opaque` in that place, which fits only a type parameter, since among overloads the
 * compiler takes one for `any`.
 */
type OthersIn<Given, Source = SourceOf<Given>> = [
  IsAny<ReadLastResult<Source>> extends true
    ? false
    : CallsAreAssignable<
        AsOverloaded<WithSourceAs<Given, (...args: never) => Opaque | PromiseLike<Opaque>, any, never>>,
        Given
      >,
  [NeedingThis] extends [Source]
    ? false
    : IsAssignable<AsOverloaded<Given>, WithSourceAs<Given, NeedingThis, never, unknown>>,
];

type NeedingThis = (this: Opaque, ...args: any) => never;

/** A function that has `Source` where the wrapper has its source, and `Others` for each other parameter. */
type WithSourceAs<Given, Source, Others, Result> = (
  ...args: [...AsList<Fill<BeforeSource<Given>, Others>>, fn: Source, ...extra: Others[]]
) => Result;

/**
 * Whether the wrapper hands back its source's own type, as `<F>(fn: F) => F & { clear(): void }` does. If it has
 * overloads, each must return a type parameter.
 */
export type KeepsSource<Given> =
  Count<Given> extends 1
    ? IsAssignable<Given, WithSourceAs<Given, TwoOverloads, never, TwoOverloads>>
    : Every<ReturnsFunctionParameter<Given, ListOf<Given>[number]>>;

type ReturnsFunctionParameter<Given, Each extends Signature> = Each extends unknown
  ? Extends<Each["returns"], Function> | ReturnsTypeParameter<Given, Each>
  : never;

interface TwoOverloads {
  (one: 1): never;
  (other: 2, more: 2): never;
  property: 1;
}

/** Before TypeScript 5.6, a body without annotations has no signature that can be used apart from its context. */
export type IsInstantiable<Given> = IdenticalNow<Given, Phase<ReadLastArgs<ReadLastResult<Given>>>, "known">;

/**
 * Whether the body works with `Extra`, its erased parameters, for every source.
 *
 *   (fn, label: string)     true          (fn, fallback: ReturnType<typeof fn>)     false
 *
 * TypeScript 5.4 cannot instantiate a body that got its type parameters from the context, so there the second test fails
 * too. All that it can still tell is whether a parameter is one of them, which among overloads it takes for `any`.
 */
type HoldsFor<Given, Extra extends ArgList> = [Given] extends [MirroringBody<Extra>]
  ? true
  : [Given] extends [MirroringBody<any>]
    ? false
    : Not<Some<{ [K in keyof Extra]: IdenticalNow<Given, IsTypeParameterAt<Given, Extra, K>, true> }[number]>>;

type IsTypeParameterAt<Given, Extra extends ArgList, K extends keyof Extra> =
  IsUnknown<Extra[K]> extends true
    ? Extends<AsOverloaded<(fn: any, ...extra: WithAt<Extra, K, Opaque>) => never>, Given>
    : false;
