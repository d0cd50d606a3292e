import type { Differs } from "../../check/mismatch.js";
import type { Equal, IsUnion } from "../../core/identical.js";
import type { ArgList } from "../../core/signature.js";
import type { NameOf } from "../../parts/names.js";
import type { Fill, IsOptionalKey, KeyType, NamedKeys, Without } from "../../parts/objects.js";
import type { Apply, Mapper } from "../../rebuild/edits/mapper.js";

export type ConflictPolicy = "error" | "prefer-first" | "prefer-last" | "prefer-optional" | Mapper;

/** Option keys merged so far, as an intersection, and the conflicts met on the way. */
export type Merged<Keys = unknown, Faults = unknown> = { keys: Keys; faults: Faults };

/** Adds the keys of `Later` to `Sofar`. */
export type MergeKeys<Sofar extends Merged, Later, Policy> = Merged<
  BothKeys<Pairs<Sofar["keys"], Later, Policy>, Policy>,
  Sofar["faults"] | Conflicts<Pairs<Sofar["keys"], Later, Policy>, Policy>
>;

/**
 * The members of two unions that go together. Of two discriminated unions those are the ones that agree, provided that
 * each member finds one. Otherwise all are paired, so that the conflict shows.
 */
type Pairs<
  Earlier,
  Later,
  Policy,
  All extends ArgList = Earlier extends unknown ? (Later extends unknown ? [Earlier, Later] : never) : never,
> =
  true extends IsUnion<All>
    ? [Earlier, Later] extends [WithoutConflict<All, Policy>[0], WithoutConflict<All, Policy>[1]]
      ? WithoutConflict<All, Policy>
      : All
    : All;

type WithoutConflict<Each extends ArgList, Policy> = Each extends unknown
  ? [Conflicts<Each, Policy>] extends [never]
    ? Each
    : never
  : never;

/** Whose property the merged object gets for a key that both have. */
type Winner<Earlier, Later, Key extends keyof Earlier & keyof Later, Policy> = [
  Equal<KeyType<Earlier, Key>, KeyType<Later, Key>>,
  IsOptionalKey<Earlier, Key>,
] extends [true, IsOptionalKey<Later, Key>]
  ? "prefer-first"
  : ByPolicy<Policy, IsOptionalKey<Earlier, Key>, IsOptionalKey<Later, Key>>;

/** The shared keys with this outcome. */
type WonBy<Outcome, Earlier, Later, Policy, Key = NamedKeys<Earlier> & NamedKeys<Later>> = Key extends keyof Earlier &
  keyof Later
  ? Winner<Earlier, Later, Key, Policy> extends Outcome
    ? Key
    : never
  : never;

/** What the policy comes to for one conflict: "prefer-optional" takes a side if it can, and a `Mapper` is the "resolver". */
export type ByPolicy<Policy, EarlierIsOptional, LaterIsOptional> = Policy extends "prefer-optional"
  ? EarlierIsOptional extends LaterIsOptional
    ? "error"
    : EarlierIsOptional extends true
      ? "prefer-first"
      : "prefer-last"
  : Policy extends "error" | "prefer-first" | "prefer-last"
    ? Policy
    : "resolver";

// Each side stays a mapped type over its own keys, which keeps their JSDoc. It is wrapped only if it loses one,
// so that a long list of sources does not nest past the compiler's depth limit.
type BothKeys<Each, Policy> = Each extends [infer Earlier, infer Later]
  ? Less<Earlier, WonBy<"prefer-last" | "resolver", Earlier, Later, Policy>> &
      Less<Later, WonBy<"prefer-first" | "resolver" | "error", Earlier, Later, Policy>> &
      Resolved<Earlier, Later, WonBy<"resolver", Earlier, Later, Policy>, Policy>
  : never;

type Less<Keys, Lost> = [Lost] extends [never] ? Keys : keyof Keys extends Lost ? unknown : Without<Keys, Lost>;

// A key of an intersection is optional only if it is so on both sides, which is the rule wanted here.
type Resolved<Earlier, Later, Keys, Policy> = [Keys] extends [never]
  ? unknown
  : {
      [Key in keyof (Fill<Earlier, unknown> & Fill<Later, unknown>) as Key & Keys]: Apply<
        Extract<Policy, Mapper>,
        [earlier: KeyType<Earlier, Key & keyof Earlier>, later: KeyType<Later, Key & keyof Later>],
        Key
      >;
    };

type Conflicts<Each, Policy> = Each extends [infer Earlier, infer Later]
  ?
      | Conflict<Earlier, Later, WonBy<"error", Earlier, Later, Policy>>
      | AgainstIndex<Earlier, Later>
      | AgainstIndex<Later, Earlier>
  : never;

/** An object literal must fit an index signature with all its keys, so a key of another type could never be passed. */
type AgainstIndex<Indexed, Other, Key = Exclude<NamedKeys<Other>, NamedKeys<Indexed>>> = Key extends keyof Indexed &
  keyof Other
  ? [KeyType<Other, Key>] extends [Indexed[Key] | undefined]
    ? never
    : Differs<
        `option ${NameOf<Key>} does not fit the index signature beside it. Widen that, or use another parameter`,
        Indexed[Key],
        KeyType<Other, Key>
      >
  : never;

type Conflict<Earlier, Later, Key> = Key extends keyof Earlier & keyof Later
  ? Differs<
      `option ${NameOf<Key>} ${Complaint<Earlier, Later, Key>}. Make them agree, or use Merge with onConflict`,
      KeyType<Earlier, Key>,
      KeyType<Later, Key>
    >
  : never;

type Complaint<Earlier, Later, Key extends keyof Earlier & keyof Later> =
  IsOptionalKey<Earlier, Key> extends IsOptionalKey<Later, Key> ? "has two types" : "is both required and optional";
