import type { Identical, IsOne, Not } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { SignatureList } from "../../core/signature.js";
import type { IsIntersection } from "../../core/unions.js";
import type { EqualLists } from "../../parts/tuple.js";

/**
 * A cheap proof that two functions are the same; `false` proves nothing. The compiler's identity is blind to a `this`
 * on one side, to what follows a rest parameter and to the order of an intersection, so those are compared apart.
 */
export type AreTwins<One, Other> = [IsOne<One>, Identical<One, Other>] extends [true, true]
  ? Identical<One | Other, One> extends true
    ? true
    : SameLists<Read<One>, Read<Other>>
  : false;

type SameLists<These, Those> = These extends SignatureList ? EqualLists<These, These, Those> : false;

/**
 * A cheap proof that two objects have one and the same member, as a subclass has one that it inherits. It reads no
 * overloads.
 */
export type ShareMember<One, Other, Key extends keyof One & keyof Other> =
  Identical<One[Key], Other[Key]> extends true ? ShareDeclaration<One, Other, Key> : false;

/**
 * Whether the member `Key` of both stems from one declaration. In `One & Other`, both copies of such a member have the
 * same `this` type, and so are one type. Two declarations stay an intersection.
 */
export type ShareDeclaration<One, Other, Key extends keyof One & keyof Other> = Not<IsIntersection<(One & Other)[Key]>>;
