import type { Extends, Identical, IsNever } from "../../core/identical.js";
import type { AnyConstructor, AnyFunction } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { Unseen } from "../../parts/contents.js";
import type { NamedKeys } from "../../parts/objects.js";
import type { Differs } from "../mismatch.js";
import type { ConstructorFault } from "./constructor-fit.js";
import type { Entered, MostSteps, WithinBounds } from "./deep-bounds.js";
import type { Below, InsideCalls, InsideObject, KindOf, Place, Site } from "./deep-pairs.js";
import type { At } from "./fault.js";
import type { Incompatibilities } from "./function-fit.js";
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
