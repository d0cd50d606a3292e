import type { IsNever, IsUnion } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { Mismatch, Mismatches } from "../mismatch.js";

// Inside the checks, success is `never` and a failure is a `Mismatch`, so that results add up as a union.

// The conditional sheds the alias, which the compiler would otherwise print in place of `Mismatch`.
type Fault<Message extends string, Types> = Message extends unknown ? Mismatch<Message, Types> : never;

export type Differs<Message extends string, Expected, Actual> = Fault<Message, [expected: Expected, actual: Actual]>;

export type Lacks<Message extends string, Expected> = Fault<Message, [expected: Expected]>;

export type Adds<Message extends string, Actual> = Fault<Message, [actual: Actual]>;

/** `First`, or `Second` when there is no first. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/**
 * One try, boxed so that `never` survives in a union. A tuple written in place would keep its inputs, and TypeScript 7
 * leaves a test of it unresolved when one of them has type parameters that a call carried over.
 */
export type Attempt<Faults> = [Faults];

/** The faults of several attempts; none if one attempt has none. */
export type UnlessOnePasses<Attempts extends [unknown]> =
  IsNever<Extract<Attempts, [never]>> extends true ? Attempts[0] : never;

/** The faults, each said to be at `Place`. */
export type At<Place extends string, Faults> =
  Faults extends Mismatch<infer Message, infer Types> ? Mismatch<`${Place}, ${Message}`, Types> : never;

/** Names the overload, if there is more than one. `Before` holds an element for each earlier overload. */
export type AtOverload<List, Before extends unknown[], Faults> = List extends readonly [unknown]
  ? Faults
  : At<`overload ${Ordinal<Before>}`, Faults>;

export type Ordinal<Before extends unknown[]> = [...Before, unknown]["length"] & number;

/** A key as text. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : Or<WellKnown<Key>, "a symbol key">;

type WellKnown<Key, Name extends keyof SymbolConstructor = keyof SymbolConstructor> = Name extends string
  ? [Key, SymbolConstructor[Name]] extends [SymbolConstructor[Name], Key]
    ? `[Symbol.${Name}]`
    : never
  : never;

type WellKnownKeys = Extract<SymbolConstructor[keyof SymbolConstructor], symbol>;

/** The verdict on an object that maps the key of each failing member to its faults. */
export type Report<Failing> = [keyof Failing] extends [never]
  ? true
  : [IsUnion<Failing[keyof Failing]>, keyof Failing] extends [false, string | number | WellKnownKeys]
    ? Failing[keyof Failing]
    : Mismatches<Listed<keyof Failing>, Failing[keyof Failing]>;

// A symbol prints as `unique symbol` on its own, and by name as a key.
type Listed<Key> = Key extends WellKnownKeys ? NameOf<Key> : Key extends symbol ? { [Each in Key]: "fails" } : Key;

/** Keeps the entries of `Faults` that are not `never`. */
export type Failing<Faults> = { [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]: Faults[Key] };

/** A fault if either function cannot be read. */
export type Unreadable<Expected, Actual> = Differs<Obstacle<Expected> | Obstacle<Actual>, Expected, Actual>;

type Obstacle<F> = Extract<Read<F>, string>;

/**
 * A check is written `Faults<…> extends (infer Found extends Failed) | [Inputs] ? Or<Found, true> : Failed`.
 *
 * While a type parameter keeps it from being resolved, the compiler looks into it for its constraint, and compares two
 * uses of it part by part, both without end. The `infer` stops the one, and the inputs after `extends` the other. Each
 * check spells this out, so that a declaration file shows its public name.
 */
export type Failed = Mismatch<string, unknown> | Mismatches<unknown, unknown>;
