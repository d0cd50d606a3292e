import type { Every, Extends, Identical, IsOne, IsUnion, Not } from "../core/identical.js";

/** Whether the type is one literal, such as `"a"`, `1`, `true` or `null`. */
export type IsLiteral<Type> = [Type] extends [string | number | bigint | boolean | null]
  ? Every<IsOne<Type> | Not<IsWide<Type>>>
  : false;

/** `IsLiteral`, but false for an enum member, which is written as a name. */
export type IsWrittenLiteral<Type> =
  IsLiteral<Type> extends true
    ? Type extends string
      ? Extends<`${Type}`, Type>
      : `${Type & number}` extends `${infer Value extends number}`
        ? [Value] extends [never]
          ? true
          : Identical<Value, Type>
        : true
    : false;

/** Whether the type is a choice of several strings or numbers, such as `"a" | "b"`. */
export type IsLiteralUnion<Type> = [Type] extends [string | number] ? Every<IsUnion<Type> | Not<IsWide<Type>>> : false;

// A record over a literal has a required key; one over `string`, `number` or a pattern has only an index signature.
type IsWide<Type> = Type extends string | number | bigint ? ({} extends Record<`${Type}`, 1> ? true : false) : false;

/**
 * The type that a literal expression of type `Type` has where nothing asks for literals: `{ ids: [1, 2] }` gives
 * `{ ids: number[] }`. A union, an interface and a class were declared, not inferred, and stay as they are.
 */
export type Widened<Type, Left = [0, 0, 0, 0]> =
  true extends IsUnion<Type> ? Type : KeptIfEqual<Type, WidenedOne<Type, Left>>;

type KeptIfEqual<Old, New> = [New] extends [Old] ? Old : New;

type WidenedOne<Type, Left> = Type extends string | number | bigint | boolean
  ? BaseOf<Type>
  : Left extends [0, ...infer Deeper]
    ? Type extends [unknown, ...unknown[]]
      ? WidenedEach<Type, Deeper>[number][]
      : Type extends Record<string, unknown>
        ? WidenedEach<Type, Deeper>
        : Type
    : Type;

type WidenedEach<Type, Left> = Type extends unknown ? { [Key in keyof Type]: Widened<Type[Key], Left> } : never;

// A branded primitive is an object too.
type BaseOf<Type extends { valueOf(): unknown }> = Type extends object ? Type : ReturnType<Type["valueOf"]>;
