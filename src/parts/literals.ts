import type { IsUnion } from "../core/identical.js";

/** Whether the type is one literal, such as `"a"`, `1`, `true` or `null`. */
export type IsLiteral<Type> = [Type] extends [string | number | bigint | boolean | null]
  ? [IsUnion<Type>, IsWide<Type>] extends [false, false]
    ? true
    : false
  : false;

/** Whether the type is a choice of several strings or numbers, such as `"a" | "b"`. */
export type IsLiteralUnion<Type> = [Type] extends [string | number]
  ? [IsUnion<Type>, IsWide<Type>] extends [true, false]
    ? true
    : false
  : false;

// A record over a literal has a required key; one over `string`, `number` or a pattern has only an index signature.
type IsWide<Type> = Type extends string | number | bigint
  ? {} extends Record<`${Type}`, 1>
    ? true
    : false
  : Type extends boolean | null
    ? false
    : true;
