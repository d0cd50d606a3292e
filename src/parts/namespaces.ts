import type { Identical } from "../core/identical.js";
import type { AnyConstructor, AnyFunction } from "../core/signature.js";
import type { MembersOf } from "./contents.js";
import type { Primitive } from "./objects.js";

/** Whether `Type` is a namespace, an object that holds a function or a class at some depth, and not data. */
export type IsNamespace<Type> = [Type] extends [Holders<Type>] ? HoldsFunction<Type, never, []> : false;

/** What crosses a boundary whole although it has methods: arrays, collections, buffers, promises, dates, URLs, errors. */
export type BuiltInData =
  | Iterable<unknown>
  | PromiseLike<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | Date
  | RegExp
  | { href: string; toJSON(): string };

type Holders<Type> = Type extends Primitive | BuiltInData ? never : Type;

// Level by level. A type that was seen is not entered again, and one that keeps growing is taken for a namespace.
type HoldsFunction<Level, Seen, Depth extends unknown[]> = [Level] extends [never]
  ? false
  : Depth["length"] extends 40
    ? true
    : [Extract<Level, AnyFunction | AnyConstructor | AsyncIterable<unknown>>] extends [never]
      ? HoldsFunction<UnseenTypes<Holders<MembersOf<Level>>, Seen | Level>, Seen | Level, [...Depth, unknown]>
      : true;

type UnseenTypes<Type, Seen> = Type extends unknown
  ? Identical<Seen | Type, Seen> extends true
    ? never
    : Type
  : never;
