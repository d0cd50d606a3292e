import type { Identical, IsOne } from "../../core/identical.js";
import type { Not } from "../../core/logic.js";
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

/** That two objects have one and the same member, as a subclass has one that it inherits, without reading its overloads. */
export type ShareMember<One, Other, Key extends keyof One & keyof Other> =
  Identical<One[Key], Other[Key]> extends true ? ShareDeclaration<One, Other, Key> : false;

/** An intersection gives both objects the same `this` type, so two copies of one member become one there. Others do not. */
export type ShareDeclaration<One, Other, Key extends keyof One & keyof Other> = Not<IsIntersection<(One & Other)[Key]>>;
