import type { Every, IsAnyOrNever, IsNever, Not } from "../../core/identical.js";
import type { ArgList } from "../../core/signature.js";
import type { Holds, Known } from "../../parts/contents.js";
import type { Flat, IsOptionalKey, Without } from "../../parts/objects.js";
import type { Tail } from "../../parts/tuple.js";
import type { AnyParam, ParamSide, ParamType } from "../param.js";

/** One element for each level that is searched. The bound is what lets a recursive type through. */
export type Levels = [0, 0, 0, 0];

/**
 * `Type` with each `Param` in it replaced by the side `Which`. A type without a `Param` is left alone, so that it keeps its
 * name. That is tested for a union as a whole, and again for each of its members.
 */
export type Convert<Type, Which extends ParamSide, Left = Levels> =
  true extends Holds<Type, AnyParam, Left>
    ? Type extends AnyParam
      ? ParamType<Type, Which>
      : true extends Holds<Type, AnyParam, Left>
        ? ConvertInside<Type, Which, Tail<Left>>
        : Type
    : Type;

type ConvertInside<Type, Which extends ParamSide, Left> =
  Type extends Promise<infer Value>
    ? Promise<Convert<Value, Which, Left>>
    : WithDefaults<{ [Key in keyof Type]: Convert<Type[Key], Which, Left> }, Type, Which>;

// A key whose `Param` accepts `undefined` may be left out before the conversion. It is there afterwards, unless the
// `Param` may also become `undefined`.
type WithDefaults<
  Converted,
  Type,
  Which extends ParamSide,
  Keys = Type extends ArgList ? never : KeysThatFlip<Type, Which>,
> = [Keys] extends [never]
  ? Converted
  : Flat<
      Without<Converted, Keys> &
        (Which extends "accepts"
          ? Partial<Pick<Converted, Keys & keyof Converted>>
          : Required<Pick<Converted, Keys & keyof Converted>>)
    >;

type KeysThatFlip<Type, Which extends ParamSide> = keyof {
  [Key in keyof Type as Flips<NonNullable<Type[Key]>, Which, IsOptionalKey<Type, Key>> extends true ? Key : never]: 0;
};

type Flips<Member, Which extends ParamSide, IsOptional> =
  IsAnyOrNever<Member> extends true
    ? false
    : Member extends AnyParam
      ? Which extends "accepts"
        ? Every<TakesUndefined<Member, "accepts"> | Not<IsOptional>>
        : Every<TakesUndefined<Member, "accepts"> | Not<TakesUndefined<Member, "becomes">> | IsOptional>
      : false;

type TakesUndefined<Given extends AnyParam, Which extends ParamSide> = Not<
  IsNever<Extract<Known<ParamType<Given, Which>>, undefined>>
>;
