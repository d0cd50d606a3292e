import type { Assemble } from "../../core/assemble.js";
import type { CallsAreAssignable } from "../../core/assignable.js";
import type { EightParameters } from "../../core/fallback-overload.js";
import type { IsGeneric } from "../../core/guard.js";
import type { IsAnyOrNever, IsNever } from "../../core/identical.js";
import type { JoinedWith } from "../../core/joined-overloads.js";
import type { ListOf, Read } from "../../core/read.js";
import type { GenericOverloads, OverloadsReturning } from "../../core/select-overloads.js";
import type { AnyFunction, ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { IsLiteral } from "../../parts/literals.js";
import type { Fill, Flat, Primitive } from "../../parts/objects.js";
import type { Alone } from "./alone.js";
import type { ErasureIsSafe } from "./open-parameters.js";

// Erasing can make a parameter refuse calls that the source takes: `key: keyof T` becomes `never`. These types find such
// overloads, and describe each for the fallback overload, which lets the source judge the call.

/**
 * For each overload of `F` whose erased parameters may still refuse too much, a rough parameter list with the result
 * that the overload has in `Edited`. A second signature costs an implementation the types of its parameters, so a
 * function with one signature gets a fallback only where a parameter has become `never`, or its rest is computed.
 */
export type Fallbacks<F, List extends SignatureList, Edited extends SignatureList = List> = {
  [K in keyof List]: FallbackFor<F, List[K], List, Edited[K & keyof Edited & `${number}`]>;
}[number];

export type FallbackFor<F, Each extends Signature, List, New extends Signature> =
  HasComputedRest<F, List> extends true
    ? { args: unknown[]; returns: New["returns"] }
    : [JudgeOfRest<F, Each, List>] extends [never]
      ? NeedsFallback<F, Each, List> extends true
        ? { args: Rough<Each["args"]>; returns: New["returns"]; alone: Alone<F, Each> }
        : never
      : { args: unknown[]; returns: New["returns"]; judge: JudgeOfRest<F, Each, List> };

/** Whether a type parameter decides how many arguments there are, as in `(key: K, ...values: ValuesFor<K>)`. */
type HasComputedRest<F, List> = List extends [infer Only extends Signature]
  ? CallsAreAssignable<Assemble<[Signature<unknown, Fill<Only["args"], unknown>, never>]>, F> extends true
    ? false
    : IsGeneric<F, Only>
  : false;

/**
 * A function that can judge the calls of `Each`, if that is one overload among several and its rest is computed, as in
 * `(key: K, ...values: ValuesFor<K>)`. Among overloads the compiler takes `K` for `any`, so the judge must be that
 * overload alone.
 *
 * The overload is picked out by its result. So this is `never` if the result is generic, or another generic overload
 * has it too. It is also `never` for an overload without such a rest.
 */
type JudgeOfRest<F, Each extends Signature, List> = List extends [unknown]
  ? never
  : number extends ListOf<JoinedWith<GenericOverloads<F>, () => never>>[number]["args"]["length"]
    ? number extends Each["args"]["length"]
      ? never
      : ListOf<OverloadsReturning<JoinedWith<GenericOverloads<F>, () => never>, Each["returns"]>> extends [
            infer Only extends Signature,
          ]
        ? [number, true] extends [Only["args"]["length"], IsGeneric<F, Each>]
          ? OverloadsReturning<JoinedWith<GenericOverloads<F>, EightParameters>, Each["returns"]>
          : never
        : never
    : never;

type NeedsFallback<F, Each extends Signature, List> = List extends [unknown]
  ? "empty" extends Risks<Each["args"]>
    ? IsGeneric<F, Each>
    : false
  : (IsNever<Risks<Each["args"]>> extends true ? ErasureIsSafe<F, Read<F>> : false) extends true
    ? false
    : IsGeneric<F, Each>;

/**
 * What in these parameters may have come from erasing.
 *
 *   [key: never], [options: { key: never }]     "empty"          [options: { done(): void }]     "holds a function"
 */
type Risks<List extends ArgList> = { [K in keyof List]-?: RiskOf<List[K]> }[number];

type RiskOf<Type> = unknown extends Type ? never : [Type] extends [undefined] ? "empty" : RiskInside<Type>;

type RiskInside<Type> = Type extends Primitive | AnyFunction
  ? never
  : Type extends readonly (infer Element)[]
    ? RiskOfMember<Element> | (Element extends Primitive | ArgList ? never : RiskOfMembers<Element>)
    : RiskOfMembers<Type>;

type RiskOfMembers<Type> = { [Key in keyof Type]-?: RiskOfMember<Type[Key]> }[keyof Type];

type RiskOfMember<Type> = unknown extends Type
  ? never
  : [Type] extends [undefined]
    ? "empty"
    : Type extends AnyFunction
      ? "holds a function"
      : never;

/**
 * What each argument must be, whatever the type parameters are.
 *
 *   [never, string, Date[], { kind: "a"; size: number }]     [unknown, string, ArgList, { kind: unknown; size?: unknown }]
 */
export type Rough<List> = { [K in keyof List]: [List[K]] extends [undefined] ? unknown : RoughType<List[K]> };

type RoughType<Type> = unknown extends Type
  ? unknown
  : Type extends Primitive
    ? Type
    : Type extends AnyFunction
      ? AnyFunction
      : Type extends ArgList
        ? ArgList
        : RoughObject<Type>;

/**
 * The keys of `Type`, each as `unknown`. Only a key that holds a function or a literal stays required. Any other may
 * seem required only because of erasing: `Record<K, V>` reads as if it had every key that `K` may be.
 */
type RoughObject<Type> = Flat<
  { [Key in keyof Type]?: unknown } & {
    [Key in keyof Type as IsTelling<Type[Key]> extends true ? Key : never]: unknown;
  }
>;

type IsTelling<Member> =
  IsAnyOrNever<Member> extends true ? false : [Member] extends [AnyFunction] ? true : IsLiteral<Member>;
