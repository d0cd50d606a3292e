import type { Every, IsAnyOrNever, IsNever, Not } from "../core/identical.js";
import type { PendingArgs, Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Holds, Known } from "../parts/contents.js";
import type { Flat, IsOptionalKey, Without } from "../parts/objects.js";
import type { Tail } from "../parts/tuple.js";
import type { Edit } from "../rebuild/edit.js";
import type { Rebuild } from "../rebuild/rebuild.js";
import type { Returns } from "../signature/returns.js";
import type { AnyParam, ParamSide, ParamType } from "./param.js";

/**
 * `F` as its caller sees it: a `Param` is what it accepts in a parameter, and what it becomes in the result.
 *
 * A `Param` is found inside unions, arrays, tuples, promises and plain objects, up to four levels deep.
 * A function without one is handed back.
 *
 * @example
 * ```ts
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = CallerView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: number, options: { until: number; }) => Date
 * ```
 */
export type CallerView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "becomes">;
  known: Rebuild<F, Viewing<"accepts", "becomes">>;
}[Phase<F, Rebuild<F, Viewing<"accepts", "becomes">>>];

/**
 * `F` as its body sees it: a `Param` is what it becomes in a parameter, and what it accepts in the result.
 *
 * It looks for a `Param` where `CallerView` does.
 *
 * @example
 * ```ts
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = BodyView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: Date, options: { until: Date; }) => number
 * ```
 */
export type BodyView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "accepts">;
  known: Rebuild<F, Viewing<"becomes", "accepts">>;
}[Phase<F, Rebuild<F, Viewing<"becomes", "accepts">>>];

interface Viewing<In extends ParamSide, Out extends ParamSide> extends Edit {
  // The parameter list itself is not one of the levels.
  newArgs: Convert<this["args"], In, [0, ...Levels]>;
  newResult: Convert<this["returns"], Out>;
}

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
