import type { IsAnyOrNever, IsNever, IsTop } from "../core/identical.js";
import type { AnyConstructor, AnyFunction, ArgList } from "../core/signature.js";
import type { IsMethod, IsWrittenAsMethod } from "../core/variance.js";

/** The members of `Type` that are plain data objects: not functions, arrays, or types with methods. */
export type PlainObjects<Type> =
  IsTop<Type> extends true
    ? never
    : Type extends AnyFunction | AnyConstructor | ArgList
      ? never
      : Type extends object
        ? UnlessInstance<Type>
        : never;

/**
 * `Type`, or `never` if it has no keys, a method or a private member. `Flat` drops private members, so its result is
 * then no `Type`.
 */
type UnlessInstance<Type> = [keyof Type] extends [never]
  ? never
  : [MethodKeys<Type>, Flat<Type>] extends [never, Type]
    ? Type
    : never;

/**
 * The keys that are written as methods, and not as properties that hold a callback.
 * An optional member always counts as data.
 */
export type MethodKeys<Type> = keyof {
  [Key in keyof Type as {} extends Pick<Type, Key> ? never : IfMethod<Type, Type[Key], Key>]: unknown;
};

type IfMethod<Owner, Member, Key> =
  IsAnyOrNever<Member> extends true
    ? never
    : [Member, IsMethod<Member>] extends [AnyFunction, true]
      ? [Member, IsDataLiteral<Owner>] extends [() => unknown, true]
        ? never
        : IsWrittenAsMethod<Member> extends true
          ? Key
          : never
      : never;

/**
 * Whether `Type` is a type literal that has data too. There a method without parameters is meant as a callback, as
 * `done` is in `{ id: 1; done(): void }`.
 */
type IsDataLiteral<Type> =
  Type extends Record<string, unknown> ? (Type extends Record<string, AnyFunction> ? false : true) : false;

/** The keys that are written out, without those that an index signature stands for. */
export type NamedKeys<Type> = keyof { [Key in keyof Type as {} extends Record<Key, 0> ? never : Key]: unknown } &
  keyof Type;

/** An intersection as one object type, which prints as its keys and keeps their JSDoc. */
export type Flat<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

/** `Fill<[a: 1, b?: 2], 0>` is `[a: 0, b?: 0]`. */
export type Fill<Type, Value> = { [Key in keyof Type]: Value };

/** The keys of any member of a union. */
export type KeysOfAny<Type> = Type extends unknown ? keyof Type : never;

export type IsOptionalKey<Type, Key extends keyof Type> = {} extends Pick<Type, Key> ? true : false;

/** The type of a key, without the `undefined` that a question mark adds. */
export type KeyType<Type, Key> = Type extends unknown ? Required<Type>[Key & keyof Type] : never;

export type NoneRequired<Type> = {} extends Type ? true : false;

/** Unlike `Omit`, it distributes over a union and keeps named keys beside an index signature. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** `Calls` with the properties of `Owner`, if it has any. */
export type WithPropertiesOf<Calls, Owner> = [keyof Owner] extends [never] ? Calls : Calls & Flat<Owner>;

/** The keys that some member of a union requires. */
export type RequiredKeys<Type> = Type extends unknown
  ? keyof { [Key in keyof Type as {} extends Pick<Type, Key> ? never : Key]: unknown }
  : never;

/** Whether `Type` is `object` or `{}`, member by member. Unlike other types, those take an object literal with any key. */
export type TakesAnyObject<Type> = Type extends AnyFunction | AnyConstructor
  ? false
  : Type extends object
    ? IsNever<keyof Type>
    : false;

/** The members of `Type` that have no index signature for `Key`. */
export type WithoutIndex<Type, Key> = Type extends unknown ? (Key extends keyof Type ? never : Type) : never;
