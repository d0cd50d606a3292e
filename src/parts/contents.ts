import type { Identical, IsTop } from "../core/identical.js";
import type { ArgList } from "../core/signature.js";
import type { PlainObjects } from "./objects.js";

/** `Type`, or `never` for `any` and `unknown`, which would swallow the rest of a union. */
export type Known<Type> = IsTop<Type> extends true ? never : Type;

/** The known types of the elements or properties: `MembersOf<[1, unknown, 2?]>` is `1 | 2`. */
export type MembersOf<Type> = Type extends unknown
  ? { [Key in keyof Type]-?: Known<Type[Key]> }[(Type extends ArgList ? number : unknown) & keyof Type]
  : never;

/** Whether one of `Wanted` is in `Type`, inside promises, arrays, tuples and objects of data, one for each element of `Left`. */
export type Holds<Type, Wanted, Left> =
  IsTop<Type> extends true
    ? false
    : Type extends Wanted
      ? true
      : Left extends [0, ...infer Deeper]
        ? Holds<
            Type extends Promise<infer Value> ? Value : MembersOf<Extract<Type, ArgList | PlainObjects<Type>>>,
            Wanted,
            Deeper
          >
        : false;

/** The members of `Type` that are not among those of `Seen`. `Exclude` would also drop those that are only assignable to one. */
export type Unseen<Type, Seen> = Type extends unknown
  ? Identical<Seen | Type, Seen> extends true
    ? never
    : Type
  : never;
