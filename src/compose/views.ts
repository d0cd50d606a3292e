import type { Rebuild } from "../signature/bare.js";
import type { IsTop } from "../signature/identical.js";
import type { PlainObjects } from "../signature/options.js";
import type { PendingArgs } from "../signature/pending.js";
import type { Phase } from "../signature/phase.js";
import type { Read } from "../signature/read.js";
import type { Returns } from "../signature/returns.js";
import type { AnyFunction, ArgList, SignatureList } from "../signature/signature.js";
import type { Tail } from "../signature/tuple.js";
import type { AnyParam, ParamSide, ParamType } from "./param.js";

/**
 * `F` as its caller sees it: a `Param` is what it accepts in a parameter, and what it becomes in the result.
 *
 * A `Param` is found inside unions, arrays, tuples, promises and plain objects, up to four levels deep.
 * A function without one is handed back.
 *
 * @example
 * ```ts
 * import type { CallerView, Param } from "match-args";
 *
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = CallerView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: number, options: { until: number; }) => Date
 * ```
 */
export type CallerView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "becomes">;
  known: View<F, "accepts", "becomes">;
}[Phase<F>];

/**
 * `F` as its body sees it: a `Param` is what it becomes in a parameter, and what it accepts in the result.
 *
 * It looks for a `Param` where `CallerView` does.
 *
 * @example
 * ```ts
 * import type { BodyView, Param } from "match-args";
 *
 * type Time = Param<{ accepts: number; becomes: Date }>;
 * type Shift = BodyView<(from: Time, options: { until: Time }) => Time>;
 * //=> (from: Date, options: { until: Date; }) => number
 * ```
 */
export type BodyView<F extends AnyFunction> = {
  open: (...args: PendingArgs<F>) => Convert<Returns<F>, "accepts">;
  known: View<F, "becomes", "accepts">;
}[Phase<F>];

type View<F, In extends ParamSide, Out extends ParamSide> = Rebuild<F, Viewed<Read<F>, In, Out>>;

type Viewed<List, In extends ParamSide, Out extends ParamSide> = List extends SignatureList
  ? ViewedEach<List, In, Out>
  : List;

type ViewedEach<List extends SignatureList, In extends ParamSide, Out extends ParamSide> = {
  [K in keyof List]: {
    this: List[K]["this"];
    args: Convert<List[K]["args"], In, [0, ...Levels]>;
    returns: Convert<List[K]["returns"], Out>;
  };
};

/** One element for each level that is searched. The bound is what lets a recursive type through. */
type Levels = [0, 0, 0, 0];

// A type without a `Param` is left alone, so that it keeps its name.
type Convert<Type, Which extends ParamSide, Left = Levels> =
  true extends HasParam<Type, Left> ? ConvertEach<Type, Which, Left> : Type;

type ConvertEach<Type, Which extends ParamSide, Left> = Type extends AnyParam
  ? ParamType<Type, Which>
  : true extends HasParam<Type, Left>
    ? ConvertInside<Type, Which, Tail<Left>>
    : Type;

type ConvertInside<Type, Which extends ParamSide, Left> =
  Type extends Promise<infer Value>
    ? Promise<Convert<Value, Which, Left>>
    : { [Key in keyof Type]: Convert<Type[Key], Which, Left> };

type HasParam<Type, Left> =
  IsTop<Type> extends true
    ? false
    : Type extends AnyParam
      ? true
      : Left extends []
        ? false
        : Contents<Type> extends infer Inner
          ? Inner extends [infer Each]
            ? HasParam<Each, Tail<Left>>
            : never
          : never;

// Each is boxed, or one member of type `unknown` would hide the others.
type Contents<Type> = Type extends ArgList
  ? { [Key in keyof Type]-?: [Type[Key]] }[number]
  : Type extends Promise<infer Value>
    ? [Value]
    : [PlainObjects<Type>] extends [never]
      ? never
      : { [Key in keyof Type]-?: [Type[Key]] }[keyof Type];
