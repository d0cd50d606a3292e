import type { Confirms, Contained, Container, ContainerOf, Narrowest, ResultOf } from "../../core/confirm.js";
import type { HasOneSignature } from "../../core/count.js";
import type { IsGeneric } from "../../core/guard.js";
import type { IsAny, OrElse } from "../../core/identical.js";
import type { ReadLast, ReadLastResult } from "../../core/read.js";
import type { AnyFunction, ArgList, Signature } from "../../core/signature.js";
import type { Known, MembersOf } from "../../parts/contents.js";
import type { OverloadsToEdit } from "./overloads-to-edit.js";

/** Whether `F` has one signature, with type parameters. Only then can the compiler be asked about a call. */
export type IsSoleGeneric<F extends AnyFunction> = HasOneSignature<F> extends true ? IsGeneric<F, ReadLast<F>> : false;

/**
 * The result of a call to `F`, which has one generic signature. It is the erased result unless the compiler confirms a
 * narrower one, made of the erased one's members or of `Hints`.
 */
export type ConfirmedResult<F, Given extends ArgList, Hints = HintsIn<Given>> =
  Confirms<ResultOf<F, Given, []>, ErasedSignature<F>["returns"]> extends true
    ? Descend<F, Given, Hints, ErasedSignature<F>["returns"], []>
    : // A conditional type is erased to one of its branches, and this call takes another.
      BestGuess<ResultOf<F, Given, []>, unknown, Hints | string | number | boolean>;

export type ErasedSignature<F> = OverloadsToEdit<F> extends [infer Only extends Signature] ? Only : never;

/** Goes inside a promise or an array, to guess what that holds. */
type Descend<F, Given extends ArgList, Hints, Erased, Inside extends Container[]> = [
  ContainerOf<Erased>,
  Inside["length"],
] extends [[infer Kind extends Container, infer Content], 0 | 1 | 2]
  ? Descend<F, Given, Hints, Content, [Kind, ...Inside]>
  : Contained<Inside, BestGuess<ResultOf<F, Given, Inside>, Erased, Hints>>;

/**
 * The narrowest confirmed answer: from the hints alone, or else with the members of `Erased`, or else `Erased`. A `null` alone
 * is no answer: the compiler confirms it for `T | null`, where only the caller can choose `T`.
 */
export type BestGuess<Question, Erased, Hints> =
  Narrowest<Question, Hints | null | undefined> extends infer Hinted
    ? [Hinted] extends [null | undefined]
      ? OrErased<Narrowest<Question, Erased>, Erased>
      : OrErased<Hinted, Erased>
    : never;

/** An answer that is no narrower is given as `Erased`, which keeps its name. */
type OrErased<Answer, Erased> = [Answer] extends [Erased]
  ? [Erased, IsAny<Erased>] extends [Answer, false]
    ? Erased
    : OrElse<Answer, Erased>
  : Erased;

/**
 * The types that a type parameter is commonly inferred as: an argument, what it holds, or what it returns.
 * `HintsIn<[Date[], () => 1]>` is `Date[] | Date | (() => 1) | 1`. The conditional keeps this name off a hover.
 */
export type HintsIn<Given extends ArgList> = Given extends unknown
  ? MembersOf<Given> | PartsOfArgument<MembersOf<Given>, Given>
  : never;

type PartsOfArgument<Type, Given extends ArgList> = Type extends AnyFunction
  ? Known<ReadLastResult<Type>> | Known<Awaited<ReadLastResult<Type>>>
  : Type extends readonly (infer Each)[] | PromiseLike<infer Each>
    ? Known<Each>
    : Type extends object
      ? Known<Type[Extract<MembersOf<Given>, PropertyKey> & keyof Type]>
      : never;
