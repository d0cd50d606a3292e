import type { Few } from "../../core/generated/short-cuts.js";
import type { Extends, Identical, IsNever, Not } from "../../core/identical.js";
import type { IsPlain } from "../../core/plain.js";
import type { AnyConstructor, AnyFunction } from "../../core/signature.js";
import type { AnyOne, SizeOf } from "../../core/unions.js";
import type { Unseen } from "../../parts/contents.js";
import type { NamedKeys } from "../../parts/objects.js";
import type { Differs } from "../mismatch.js";
import type { Below, HaveMembers, InsideCalls, InsideObject, KindOf, Place, Site } from "./deep-pairs.js";
import type { At } from "./fault.js";
import type { ConstructorFault, Incompatibilities } from "./function-fit.js";
import type { ShareDeclaration } from "./identical-functions.js";
import type { AbsenceFault } from "./member-fit.js";
import type { Terms } from "./terms.js";

// A search over pairs of types, level by level. It is a loop and not a descent, so that depth costs no stack, and a pair
// is visited once, so that it ends on recursive types and reports a mistake once.

/** The faults inside the results and parameters of two functions. The types in `Closed` are not entered. */
export type FaultsInsideCalls<Base, Candidate, How extends Terms, Closed> = SearchLevels<
  WithinBounds<InsideCalls<Base, Candidate, Site<"", never, How>>, never, Closed>,
  [Base, Candidate],
  Closed
>["fault"];

/** The faults at and below the members of two objects, each as `{ member; fault }`. */
export type FaultsInsideMembers<Contract, Candidate, How extends Terms, Closed> = SearchLevels<
  Entered<InsideObject<Contract, Candidate, Site<"", never, How, false>>, Closed>,
  [Contract, Candidate],
  Closed
>;

export type Found = { member: unknown; fault: unknown };

/**
 * Collects the faults of each level, until no place is left. `Seen` are the pairs that were visited, and `Spent` the
 * places that count against the bounds, which those of the first level do not.
 */
type SearchLevels<Level, Seen, Closed, Spent = never, Faults = never, Depth extends unknown[] = []> = true extends
  | IsNever<Level>
  | Extends<Depth["length"], MostSteps>
  ? Extract<Faults, Found>
  : [Level] extends [infer Each extends Place]
    ? SearchLevels<
        Distinct<WithinBounds<Below<Each>, Spent, Closed>, Seen | Each["pair"]>,
        Seen | Each["pair"],
        Closed,
        Depth extends [] ? never : Spent | Each,
        Faults | FoundAt<Each>,
        [...Depth, unknown]
      >
    : never;

/** One place for each pair that is not in `Seen`. */
type Distinct<Level, Seen, Pair = Unseen<Extract<Level, Place>["pair"], Seen>> = Pair extends unknown
  ? AnyOne<Level extends Place ? (Identical<Level["pair"], Pair> extends true ? Level : never) : never>
  : never;

type FoundAt<Each> = Each extends Place
  ? Tagged<Each["site"]["member"], FaultAt<Each["pair"][0], Each["pair"][1], Each["site"]>>
  : never;

type Tagged<Member, Fault> = Fault extends unknown ? { member: Member; fault: Fault } : never;

type FaultAt<Wanted, Offered, Here extends Site> = [Wanted, Offered] extends [AnyFunction, AnyFunction]
  ? At<Here["path"], Incompatibilities<Wanted, Offered, Here["how"]>>
  : [Wanted, Offered] extends [AnyConstructor, AnyConstructor]
    ? At<`${Here["path"]}, the constructor`, ConstructorFault<Wanted, Offered, Here["how"]>>
    : true extends Here["vouched"] | (Offered extends Wanted ? true : false)
      ? never
      : Misfit<Wanted, Offered, Here["path"]>;

/** Why `Offered` is not assignable. What is wrong inside a member or a container is found at the next level. */
type Misfit<Wanted, Offered, Path extends string> = [KindOf<Wanted>, KindOf<Offered>] extends ["object", "object"]
  ? At<Path, { [Key in NamedKeys<Wanted>]: AbsenceFault<Wanted, Offered, Key> }[NamedKeys<Wanted>]>
  : [KindOf<Wanted>, KindOf<Offered>] extends ["promise", "promise"] | ["collection", "collection"]
    ? never
    : Differs<`${Path} does not fit`, Wanted, Offered>;

// A deep check is for a plugin's own hooks. A library's types can be vast, or grow without end, so the search has bounds.
// What lies past them is still compared by the compiler, as it is without `deep`.

type MostSteps = 24;

export type OpaqueOf<Options> = Options extends { opaque: infer Types } ? Types : never;

/** The places to enter: not a Standard Schema, a type in `Closed`, or an object that looks like a library's. */
type Entered<Each, Closed> = Each extends Place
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
type WithinBounds<Level, Spent, Closed> =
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
