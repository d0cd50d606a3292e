import type { Assemble } from "../../core/assemble.js";
import type { CallsAreAssignable, IsAssignable } from "../../core/assignable.js";
import type { EachFits } from "../../core/by-position.js";
import type { Contained, ContainerOf } from "../../core/confirm.js";
import type { AsOverloaded, IsGenericOrGuard, Opaque, ReadsWhole, ReturnsTypeParameter } from "../../core/generics.js";
import type { IsAssertion } from "../../core/guard.js";
import type { Every, Extends, IdenticalNow, IsAnyOrNever, Not, Some } from "../../core/identical.js";
import type { ListOf, Read } from "../../core/read.js";
import type { AnyConstructor, ArgList, Signature, SignatureList, ThreeParts } from "../../core/signature.js";
import type { Fill, Primitive } from "../../parts/objects.js";
import type { EqualLists } from "../../parts/tuple.js";
import type { Edit, Edited, SetThis } from "../edits/edit.js";

// Reading erases a type parameter and a guard, so a signature can look unchanged although the source promises more than
// the edit does. With `| null` added, `<T>(value: T) => T` still reads as `(value: unknown) => unknown`.

/**
 * Whether `F` is true of the edited function. `Old` are its signatures, `New` what the edit made of them, and `E` what it
 * does to a result. Every edit asks here.
 *
 *   { (a: 1): 1 | null; (): null }    with `| null` added    true
 *   <T>(value: T) => T | null         with `| null` added    false: it reads as the next
 *   <T>(value: T) => T                with `| null` added    false
 *
 * The results of a recursive edit may never end, so it is looked at only where there are type parameters to save.
 */
export type MayHandBack<F, Old, New, E extends Edit> = (
  ("recursive" extends keyof E ? ReadsWhole<F> : false) extends true
    ? false
    : EqualLists<F, PartsOfEach<New>, Old>
) extends true
  ? KeepsDisplaced<F, Extract<Old, SignatureList>, E> extends true
    ? ReadsWhole<F> extends true
      ? true
      : KeepsRealResults<F, Extract<Old, SignatureList>, E>
    : false
  : false;

type PartsOfEach<List> = { [K in keyof List]: ThreeParts<List[K]> };

/**
 * Putting the overloads in order may drop one that a later one fully covers, so `List` can lack a result that `F`
 * declares. To hand `F` back, the edit must then leave the declared overloads unchanged too.
 */
type KeepsDisplaced<F, List extends SignatureList, E extends Edit, Declared extends SignatureList = ListOf<F>> = [
  List["length"],
  IdenticalNow<F, Declared[number]["returns"], List[number]["returns"]>,
] extends [Declared["length"], false]
  ? EqualLists<F, PartsOfEach<Edited<Declared, E>>, Declared>
  : true;

/**
 * `MayHandBack` for `async`, at a fraction of the cost. A wrapper makes `Promise<Row> | Promise<null>` of a generic
 * overload, so that counts as one promise wherever there are type parameters to save.
 */
export type ReturnsPromises<F, List extends SignatureList> = [List[number]["returns"]] extends [Promise<unknown>]
  ? Every<ReturnsPromise<F, List[number]> | PromisesInEachBranch<F, List>>
  : false;

/** `T extends string ? T : Promise<T>` reads as a promise. A function that is also a constructor cannot be asked. */
type PromisesInEachBranch<F, List extends SignatureList> =
  EachFits<F, Fill<List, Signature<unknown, never, Promise<unknown>>>, F> extends true
    ? true
    : Extends<F, AnyConstructor>;

type ReturnsPromise<F, Each extends Signature> = Each extends unknown
  ?
      | (IsAnyOrNever<Each["returns"]> extends true ? false : IsAsAwaited<F, Each["returns"]>)
      | (IsWholeResult<F, Each> extends true ? Not<IsGenericOrGuard<F, Each>> : true)
  : never;

type IsAsAwaited<F, Result, Each = Result> =
  IdenticalNow<F, Result, Promise<Awaited<Result>>> extends true
    ? true
    : Not<ReadsWhole<F>> | (Each extends unknown ? IdenticalNow<F, Each, Promise<Awaited<Each>>> : never);

/** Whether the results of `F`, read as `List`, are just what they read as: no type parameter, guard or assertion. */
export type HasFixedResults<F, List> = List extends SignatureList
  ? false extends (List extends readonly [unknown] ? true : IsFixedPrimitive<F, List[number]>)
    ? false
    : Every<CallsAreAssignable<Assemble<Edited<List, SetThis<unknown> & { newArgs: [] }>>, F> | Not<IsAssertion<F>>>
  : false;

/**
 * Whether one overload among several returns a primitive, or a promise of one, that is not a type parameter. The
 * compiler takes an overload's type parameters for `any`. That can be seen only where one is the whole result, so no
 * other result counts as fixed.
 */
type IsFixedPrimitive<F, Each extends Signature> = Each extends unknown
  ? [Awaited<Each["returns"]>] extends [Primitive]
    ? Not<Extends<F, (...args: Each["args"]) => Opaque | PromiseLike<Opaque>>>
    : false
  : never;

/**
 * Whether `E`, which leaves the erased results in `List` alone, also leaves alone all that `F` may really return.
 * It is tried on narrower types than each result, so it keeps `Promise<T>` only if it passes on whatever `T` is.
 */
type KeepsRealResults<F, List extends SignatureList, E extends Edit> = "newResult" extends keyof E
  ? false extends { [K in keyof List]: KeepsRealResult<F, List[K], E> }[number]
    ? HasFixedResults<F, Read<F>>
    : true
  : true;

type KeepsRealResult<F, Each extends Signature, E extends Edit> =
  IsGenericOrGuard<F, Each> extends true
    ?
        | Keeps<E, IsWholeResult<F, Each> extends true ? Subtypes<Each["returns"]> : Instances<Each["returns"]>>
        | ("usersRule" extends keyof E ? KeepsAnySubtype<E, Each["returns"], []> : true)
    : true;

/**
 * No sample is a user's own class, which a mapper may single out: `Value extends URL ? string : Value`. So a user's rule is also
 * tried on a type parameter, in the promises and arrays of the result. There the compiler leaves such a test open.
 */
type KeepsAnySubtype<E extends Edit, Erased, Inside extends unknown[]> =
  ContainerOf<Erased> extends [infer Kind, infer Content]
    ? KeepsAnySubtype<E, Content, [Kind, ...Inside]>
    : [Erased] extends [Primitive]
      ? true
      : IsAssignable<
          <T extends Erased>(_: T) => ResultAfter<E, Contained<Inside, T>>,
          <T extends Erased>(_: T) => Contained<Inside, T | Awaited<T>>,
          E | Erased
        >;

type ResultAfter<E extends Edit, Result> = Edited<[Signature<unknown, any[], Result>], E>[0]["returns"];

type Keeps<E extends Edit, Boxed> = Boxed extends [infer Sample]
  ? IdenticalNow<E, ResultAfter<E, Sample>, Sample>
  : never;

/**
 * Whether the overload `Each` returns a bare type parameter, as `<T>(value: T) => T` does and `<T>(value: T) => T[]` does not.
 *
 * The compiler only tells whether some overload with those parameters does. So in `{ <T>(a: T): T; <T>(a: T, b?: 1): T[] }` it
 * says yes for both. Where an overload returns the type of one of its parameters, the yes counts for that one alone.
 */
type IsWholeResult<F, Each extends Signature> =
  ReturnsTypeParameter<AsOverloaded<F>, Each> extends true
    ? Some<ReturnsArgument<Each> | Not<Some<ReturnsArgument<ListOf<F>[number]>>>>
    : false;

type ReturnsArgument<Each extends Signature> = Each extends unknown
  ? IsAnyOrNever<Each["returns"]> | IsAmong<Each["args"], Each["returns"]>
  : never;

type IsAmong<List extends ArgList, Type> = { [K in keyof List]-?: IdenticalNow<K, List[K], Type> }[number];

/**
 * What an erased result may stand for, each boxed. In a promise or an array, that is what the content stands for.
 *
 *   string          ["text"] | [string & Opaque]          Promise<string>          [Promise<"text">] | [Promise<string & Opaque>]
 */
type Instances<Erased> =
  ContainerOf<Erased> extends [infer Kind, infer Content] ? InContainer<Kind, Instances<Content>> : Subtypes<Erased>;

// At run time, no promise holds another.
type InContainer<Kind, Boxed> = Boxed extends [infer Content]
  ? [Kind, Content] extends ["promise", PromiseLike<unknown>]
    ? never
    : [Contained<[Kind], Content>]
  : never;

type Subtypes<Erased> = Extract<Samples, [Erased]> | [Erased & Opaque];

/** Results of many kinds, each boxed. */
export type Samples =
  ["text"] | [1] | [true] | [null] | [undefined] | [[1]] | [{ key: 1 }] | [() => 1] | [Date] | [Promise<1>];
