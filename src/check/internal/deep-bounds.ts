import type { Few } from "../../core/generated/short-cuts.js";
import type { Extends, Not } from "../../core/identical.js";
import type { IsPlain } from "../../core/plain.js";
import type { AnyFunction } from "../../core/signature.js";
import type { SizeOf } from "../../core/unions.js";
import type { HaveMembers, KindOf, Place } from "./deep-pairs.js";
import type { ShareDeclaration } from "./identical-functions.js";

// A deep check is for a plugin's own hooks. A library's types can be vast, or grow without end, so the search has bounds.
// What lies past them is still compared by the compiler, as it is without `deep`.

export type MostSteps = 24;

export type OpaqueOf<Options> = Options extends { opaque: infer Types } ? Types : never;

/** The places to enter: not a Standard Schema, a type in `Closed`, or an object that looks like a library's. */
export type Entered<Each, Closed> = Each extends Place
  ? true extends IsClosed<Each["pair"][0], Closed> | IsClosed<Each["pair"][1], Closed>
    ? never
    : IsLibraryObject<Each["pair"][0], Each["pair"][1]> extends true
      ? never
      : Each
  : never;

type IsClosed<Type, Closed> = [Type] extends [Closed | { "~standard": unknown }] ? true : false;

/** Generic and overloaded methods cost the most to compare, and a hook object has only a few. */
type IsLibraryObject<Wanted, Offered> =
  HaveMembers<Wanted, Offered> extends true ? Not<Extends<SizeOf<CostlyKeys<Wanted, Offered>>, 0 | Few>> : false;

type CostlyKeys<
  Wanted,
  Offered,
  Key = keyof Wanted & keyof Offered,
  Shared extends keyof Wanted & keyof Offered = keyof Wanted & keyof Offered,
> = Key extends Shared
  ? IsCostly<Wanted[Key]> extends true
    ? ShareDeclaration<Wanted, Offered, Key> extends true
      ? never
      : Key
    : never
  : never;

type IsCostly<Member> = unknown extends Member ? false : Member extends AnyFunction ? Not<IsPlain<Member>> : false;

/**
 * The places of the next level to enter. If they are too many, counting those already `Spent`, then a top-level member
 * that alone has too many is given up. If the rest are still too many, the search ends.
 */
export type WithinBounds<Level, Spent, Closed> =
  AreFew<Level | Spent> extends true
    ? Entered<Level, Closed>
    : IfFew<Extract<Level, { site: { member: Thrifty<Level, Level | Spent> } }>, Closed>;

type IfFew<Level, Closed> = AreFew<Level> extends true ? Entered<Level, Closed> : never;

/**
 * Whether there are at most 200 places, the most that can be counted, and fewer than 40 objects among them. An object
 * may have many members. The pattern matches the numbers from 0 to 39.
 */
type AreFew<Places> =
  number extends SizeOf<Extract<Places, Place>["site"]["path"]>
    ? false
    : Extends<`${SizeOf<ObjectPaths<Places>>}`, `${"" | 1 | 2 | 3}${0 | Few | 9}`>;

type ObjectPaths<Each> = Each extends Place
  ? KindOf<Each["pair"][1]> extends "object"
    ? Each["site"]["path"]
    : never
  : never;

/** The top-level members that have few places below them, of those in `All`. */
type Thrifty<Level, All, Member = Extract<Level, Place>["site"]["member"]> = Member extends unknown
  ? AreFew<Extract<All, { site: { member: Member } }>> extends true
    ? Member
    : never
  : never;
