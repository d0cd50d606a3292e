import type { IsNever, Not } from "../core/identical.js";
import type { AnyConstructor, AnyFunction } from "../core/signature.js";
import type { Known, MembersOf, Unseen } from "./contents.js";
import type { Failure } from "./members.js";
import type { Primitive } from "./objects.js";

/**
 * Whether a member of a service is data, a stream, a method or a namespace, apart from `null` and `undefined`. `any` is
 * data. One of this package's errors counts as a stream, since a proxy leaves both as they are.
 */
export type KindOfMember<Member, Present = NonNullable<Member>> = unknown extends Member
  ? "data"
  : [Present] extends [never]
    ? "data"
    : [Present] extends [AsyncIterable<unknown> | Failure]
      ? "stream"
      : [Present] extends [AnyFunction]
        ? "method"
        : IsNamespace<Present> extends true
          ? "namespace"
          : "data";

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

/**
 * Searches for a function, one level of members at a time. A type in `Seen` is not entered again. A type that still has
 * new members after 40 levels is taken for a namespace.
 */
type HoldsFunction<Level, Seen, Depth extends unknown[]> = [Level] extends [never]
  ? false
  : Depth["length"] extends 40
    ? true
    : true extends IsOrHasFunction<Level>
      ? true
      : HoldsFunction<Unseen<Holders<MembersOf<Level>>, Seen | Level>, Seen | Level, [...Depth, unknown]>;

// The next level would find a method too. Looking for one here spares a large client the work on each of its members.
type IsOrHasFunction<Type> = Type extends AnyFunction | AnyConstructor | AsyncIterable<unknown>
  ? true
  : Not<IsNever<Extract<Known<Type[keyof Type]>, AnyFunction>>>;
