import type { IsAssignable } from "../../core/assignable.js";
import type { WithAt } from "../../core/confirm.js";
import type { TakesCall } from "../../core/fallback-overload.js";
import type { IsGenericOrGuard } from "../../core/generics.js";
import type { IsNever, IsUnion, Not } from "../../core/identical.js";
import type { Seal } from "../../core/phase.js";
import type { AnyFunction, ArgList, Signature } from "../../core/signature.js";
import type { IsMethod } from "../../core/variance.js";
import type { MembersOf } from "../../parts/contents.js";
import type { IsLiteralUnion } from "../../parts/literals.js";
import type { PlainObjects } from "../../parts/objects.js";
import type { Alone } from "./alone.js";

// Erased parameters may take a call that the source refuses:
//
//   <K extends keyof Prefs>(key: K, value: Prefs[K])        takes any key with any value
//   <T>(items: T[], visit: (item: T) => void)               takes a callback for another element, since callbacks are opened
//
// These steps find such an overload, by looking for a call of either kind that it refuses.

/**
 * For `Edited`, which was made of the overload of `F` that it names as `from`: that overload's erased parameters, and the types of those
 * that are keys. It is `never` if the erased parameters need no judge, or none can be had.
 */
export type LooseParameters<F, Edited> = Edited extends {
  from: infer Each extends Signature;
  args: infer Left extends ArgList;
}
  ? IsNever<Suspects<Each["args"]>> extends true
    ? never
    : IsGenericOrGuard<F, Each> extends true
      ? IfLoose<Alone<F, Each>, Each["args"], Left> extends infer Found | Seal<F>
        ? Found
        : never
      : never
  : never;

/** The parameters that are a union, a callback or an object. Only those can be, or hold, a key or an opened callback. */
type Suspects<Args extends ArgList> = { [K in keyof Args]-?: Suspect<Exclude<Args[K], undefined>> }[number];

type Suspect<Type> = true extends IsUnion<Type> ? true : Type extends object ? true : never;

/** `Left` are the parameters after the edit. If it has taken the callbacks away, as `Promisify` does, only keys need a judge. */
type IfLoose<Judge, Args extends ArgList, Left extends ArgList> = Judge extends unknown
  ? true extends IsUnion<Args>
    ? IsLiteralUnion<Args[0]> extends true
      ? { args: Args; keys: Args[0] }
      : never
    : TakesCall<Judge, Args> extends false
      ? never
      : [KeyPlaces<Judge, Args>, TakesAnyCallback<Judge, Args, Left>] extends [never, true]
        ? never
        : { args: Args; keys: TypesAt<Args, KeyPlaces<Judge, Args>> }
  : never;

type TakesAnyCallback<Judge, Args extends ArgList, Left extends ArgList> =
  IsNever<Extract<MembersOf<Left>, AnyFunction>> extends true ? true : TakesCall<Judge, WithNarrowestCallbacks<Args>>;

type TypesAt<Args, K> = K extends keyof Args ? Args[K] : never;

type WithNarrowestCallbacks<Args extends ArgList> = {
  [K in keyof Args]: unknown extends Args[K] ? Args[K] : NarrowestCallback<Args[K]>;
};

type NarrowestCallback<Type> = Type extends AnyFunction
  ? IsMethod<Type> extends true
    ? (...args: never[]) => never
    : Type
  : Type;

/** The position of each key, and `"inside"` for a key that is a member or an element of an argument. */
type KeyPlaces<Judge, Args extends ArgList, K = keyof Args & `${number}`> = K extends keyof Args
  ? true extends IsUnion<Exclude<Args[K], undefined>>
    ? IsKey<Judge, Args, K, Exclude<Args[K], undefined>, never> extends true
      ? K
      : never
    : true extends HasKey<Judge, Args, K, Exclude<Args[K], undefined>>
      ? "inside"
      : never
  : never;

type HasKey<
  Judge,
  Args extends ArgList,
  K,
  Type,
  Member = Type extends ArgList ? number : keyof PlainObjects<Type>,
> = Member extends keyof Type
  ? IsLiteralUnion<Type[Member]> extends true
    ? IsKey<Judge, Args, K, Type[Member], Member>
    : false
  : false;

/** Whether the source refuses the erased arguments once the one at `K`, or its `Member`, is some one of its `Choices`. */
type IsKey<Judge, Args extends ArgList, K, Choices, Member> = Not<
  IsAssignable<
    Judge,
    <Key extends Choices>(...args: WithAt<Args, K, AtMember<Args[K & keyof Args], Member, Key>>) => any
  >
>;

type AtMember<Type, Member, Key> = [Member] extends [never]
  ? Key
  : { [Each in keyof Type]: Each extends Member ? Key : Type[Each] };
