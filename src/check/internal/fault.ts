import type { IsNever, IsUnion } from "../../core/identical.js";
import type { Obstacle } from "../../core/read.js";
import type { NameOf, Ordinal } from "../../parts/names.js";
import type { Differs, Mismatch, Mismatches } from "../mismatch.js";

// Inside the checks, success is `never` and a failure is a `Mismatch`, so that results add up as a union.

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

type WellKnownKeys = Extract<SymbolConstructor[keyof SymbolConstructor], symbol>;

/** The verdict on an object that maps the key of each failing member to its faults. */
export type Report<Failing> = [keyof Failing] extends [never]
  ? never
  : [IsUnion<Failing[keyof Failing]>, keyof Failing] extends [false, string | number | WellKnownKeys]
    ? Failing[keyof Failing]
    : Mismatches<Listed<keyof Failing>, Failing[keyof Failing]>;

// A symbol prints as `unique symbol` on its own, and by name as a key.
type Listed<Key> = Key extends WellKnownKeys ? NameOf<Key> : Key extends symbol ? { [Each in Key]: "fails" } : Key;

/** Keeps the entries of `Faults` that are not `never`. */
export type Failing<Faults> = { [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]: Faults[Key] };

/** A fault if either function cannot be read. */
export type Unreadable<Expected, Actual> = Differs<Obstacle<Expected> | Obstacle<Actual>, Expected, Actual>;

/**
 * What a failed check gives. Each public check has this form, which is `true` if there is no fault and the fault otherwise:
 *
 *   Faults<A, B> extends (infer Found extends Failed) | [A, B] ? OrElse<Found, true> : Failed
 *
 * The two odd parts matter only in generic code, where the check stays unresolved:
 *
 *   `infer Found extends Failed`     gives the compiler a constraint, which it would otherwise search `Faults` for without end
 *   `| [A, B]`                       makes two uses differ at once, which it would otherwise compare step by step without end
 *
 * The form has no alias of its own, since users' declaration files would then show that alias and not the public name.
 */
export type Failed = Mismatch<string, unknown> | Mismatches<unknown, unknown>;
