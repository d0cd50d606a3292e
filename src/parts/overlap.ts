import type { Every, Extends, Identical, IsAnyOrNever, IsNever } from "../core/identical.js";
import type { ArgList } from "../core/signature.js";
import type { KeysOfAny, PlainObjects, Primitive, TakesAnyObject } from "./objects.js";

/**
 * Whether some call may fit both parameter lists. `InDoubt` is the answer for two object types of which neither is
 * assignable to the other, such as an options object and a callback.
 */
export type MayOverlap<One, Other, InDoubt = true> = One extends ArgList
  ? Other extends ArgList
    ? MayOverlapPooled<One, Other, InDoubt>
    : never
  : never;

/**
 * The test itself, argument by argument. A union of lists is pooled at each position, so one test can rule out many
 * overloads: `[1, 2]` against `[1, 3] | [2, 2]` is true, and against `[1, 3] | [2, 3]` false.
 */
export type MayOverlapPooled<One extends ArgList, Other extends ArgList, InDoubt = true, Given extends never[] = []> = [
  One["length"] & Other["length"],
] extends [never]
  ? false
  : Given extends (Given extends One ? Other : never)
    ? true
    : ShareValue<One[Given["length"]], Other[Given["length"]], InDoubt> extends true
      ? `${Given["length"]}` extends keyof One | keyof Other
        ? MayOverlapPooled<One, Other, InDoubt, [...Given, never]>
        : true
      : false;

/** The members of either type that are assignable to the other. */
export type Related<One, Other> = Extract<One, Other> | Extract<Other, One>;

type ShareValue<One, Other, InDoubt> = [One & Other] extends [never]
  ? false
  : [Related<One, Other>] extends [never]
    ? [One & Other] extends [Primitive]
      ? false
      : InDoubt
    : true;

/**
 * Whether every call that fits `Later` is taken by `Earlier`. Assignability is not enough: `any` and `never`, also
 * nested, are assignable to a parameter that takes less, and an object literal with a key that `Earlier` lacks is refused there.
 */
export type IsCoveredBy<
  Later extends ArgList,
  Earlier extends ArgList,
  Index = Extract<keyof Later, `${number}`> | "rest",
> = [Later] extends [Earlier]
  ? Every<Index extends unknown ? Covers<ArgumentAt<Earlier, Index>, ArgumentAt<Later, Index>> : never>
  : false;

/** The type of the argument at `Index`, which may fall on a rest parameter. */
type ArgumentAt<List extends ArgList, Index> = Index extends keyof List
  ? List[Index]
  : number extends List["length"]
    ? List[number]
    : undefined;

type Covers<Wider, Own> = unknown extends Wider
  ? true
  : IsAnyOrNever<Own> extends true
    ? false
    : [Wider, Identical<Wider, Own>] extends [Own, false]
      ? false
      : [PlainObjects<Wider>] extends [never]
        ? true
        : Extends<
            true extends TakesAnyObject<Own> ? string : KeysOfAny<PlainObjects<Own>>,
            KeysOfAny<PlainObjects<Wider>>
          >;

/** Whether `Offered` has no room for the arguments that every call to `Wanted` passes. */
export type IsShorter<Offered extends ArgList, Wanted extends ArgList> =
  IsNever<Offered["length"] & Wanted["length"]> extends true ? Extends<keyof Offered, keyof Wanted> : false;
