import type { IsTop } from "../core/identical.js";
import type { ArgList } from "../core/signature.js";
import type { PlainObjects } from "./objects.js";

/** `Type`, or `never` for `any` and `unknown`, which would swallow the rest of a union. */
export type Known<Type> = IsTop<Type> extends true ? never : Type;

/** The known types of the elements or properties: `MembersOf<[1, unknown, 2?]>` is `1 | 2`. */
export type MembersOf<Type> = Type extends unknown
  ? { [Key in keyof Type]-?: Known<Type[Key]> }[(Type extends ArgList ? number : unknown) & keyof Type]
  : never;

/**
 * Whether one of `Marks` is in `Type`, inside promises, arrays, tuples and objects, one for each element of `Left`.
 * `Objects` says which are entered: those that were written as a "literal", or those that hold just "data".
 */
export type Holds<Type, Marks, Left, Objects extends "literal" | "data"> =
  IsTop<Type> extends true
    ? false
    : Type extends Marks
      ? true
      : Left extends [0, ...infer Deeper]
        ? Holds<Contents<Type, Objects>, Marks, Deeper, Objects>
        : false;

type Contents<Type, Objects> =
  Type extends Promise<infer Value>
    ? Value
    : MembersOf<Extract<Type, ArgList | (Objects extends "data" ? PlainObjects<Type> : Record<string, unknown>)>>;
