import type { Count } from "../../core/count.js";
import type { Identical, Some } from "../../core/identical.js";
import type { CallsFrom } from "../../core/joined-overloads.js";
import type { ListOf, Read } from "../../core/read.js";
import type { GenericOverloads, OverloadsReturning } from "../../core/select-overloads.js";
import type { AnyFunction, Signature, SignatureList } from "../../core/signature.js";
import type { MayOverlap, MayOverlapPooled } from "../../parts/overlap.js";
import type { FallbackFor } from "../erasing/fallbacks.js";
import type { ErasedFunction } from "../erasing/judged.js";
import type { Ranked } from "../overload-order.js";
import type { Join } from "./2-join.js";
import type { WithFallback } from "./4-erase.js";

// An edit may leave some generic overloads as they are and change the rest. Those that it leaves are then taken out of the
// source, and stand between erased copies of the others. Under `async`:
//
//   { (): 0; <T>(job: T): Promise<T>; <T>(job: T, done: Done): void }
//   (() => Promise<0>) & (<T>(job: T) => Promise<T>) & ((job: unknown, done: Done) => Promise<void>)

/** The generic overloads of `F`: all, or those that return a plain promise or something wider. */
export type SomeOverloads<F, Which> = Which extends "all"
  ? GenericOverloads<F>
  : OverloadsReturning<GenericOverloads<F>, Promise<never>>;

/** Those overloads, joined with `Addition` if there is one. A hover shows this one name in place of the steps behind it. */
export interface GenericOverloadsOf<out F, out Which, out Addition>
  extends CallsFrom<WithAnyAddition<SomeOverloads<F, Which>, Addition>> {}

type WithAnyAddition<Part, Addition> = Extract<
  [Addition] extends [never] ? Part : Join<Part, Extract<Addition, AnyFunction>, Read<Part>>,
  object
>;

/**
 * The edited function, with `Calls` in the place of the overloads of `F` that `Part` has. `List` is `OverloadsToEdit<F>`, and `New`
 * what the edit makes of each, or `never` for one that it drops. If a call could move to another overload, it is `never`.
 * Two more than `Part` has may count as kept: the signatures of a `RefusingFallback` read as copies of the overload before them.
 */
export type WithPartKept<F, Part, Calls, List extends SignatureList, New extends SignatureList> =
  Arranged<EntriesOf<F, List, New, ListOf<Part>[number]>> extends [
    infer Front extends Entry[],
    infer Kept extends Entry[],
    infer Back extends Entry[],
  ]
    ? Kept["length"] extends Count<Part> | [...ListOf<Part>, 0, 0]["length"]
      ? WithFallback<
          ErasedFunction<F, Front, unknown> & Calls & ErasedFunction<F, Back, unknown>,
          F,
          [...Front, ...Back][number]["fallback"],
          [...Front, ...Back],
          [],
          Kept[number]["args"]
        >
      : never
    : never;

/** An edited overload, whether the source's own is kept in its place, and what it adds to the fallback overload. */
type Entry = Signature & { isKept: boolean; fallback: unknown };

type EntriesOf<F, List extends SignatureList, New extends SignatureList, Wanted, Old = Ranked<F, ListOf<F>>> = {
  [K in keyof List]: New[K & keyof New & `${number}`] extends infer Each
    ? Each extends Signature
      ? Each & {
          isKept: Some<Wanted extends Old[K & keyof Old] ? Identical<Old[K & keyof Old], Wanted> : never>;
          fallback: FallbackFor<F, List[K], List, Each>;
        }
      : never
    : never;
};

/**
 * The overloads before the first kept one, the kept ones, and those after. A changed overload that lies between two kept
 * ones moves past those that take none of its calls. If it can go neither way, the answer is `false`.
 */
type Arranged<List, Front extends Entry[] = [], Kept extends Entry[] = [], Back extends Entry[] = []> = List extends [
  infer Head extends Entry,
  ...infer Rest extends Entry[],
]
  ? [Head] extends [never]
    ? Arranged<Rest, Front, Kept, Back>
    : Head["isKept"] extends true
      ? Arranged<Rest, Front, [...Kept, Head], Back>
      : true extends (Kept extends [] ? true : SharesCalls<Head, Extract<Rest[number], { isKept: true }>>)
        ? true extends SharesCalls<Head, Kept[number] | Back[number]>
          ? false
          : Arranged<Rest, [...Front, Head], Kept, Back>
        : Arranged<Rest, Front, Kept, [...Back, Head]>
  : [Front, Kept, Back];

// One test against all the others together rules out most, and keeps the work from growing with the square of their number.
type SharesCalls<One extends Signature, Others extends Signature> =
  true extends MayOverlapPooled<One["args"], Others["args"]> ? MayOverlap<One["args"], Others["args"], false> : false;
