import type { Identical, Interchangeable, IsOne } from "../core/identical.js";
import type { PlainObjects } from "../parts/objects.js";

type Sides = { accepts: unknown; becomes: unknown };

/** The part of Standard Schema that carries its types. */
type StandardSchema = {
  readonly "~standard": {
    readonly validate?: unknown;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
};

/**
 * A parameter, option or result that has one type before a conversion and another after it.
 *
 * Describe it as `{ accepts; becomes }`, or by a Standard Schema such as Zod's, Valibot's or ArkType's. It only marks
 * the place: `CallerView` and `BodyView` give the usable signatures, and your own code runs the conversion.
 *
 * @example
 * ```ts
 * type Port = Param<{ accepts: string; becomes: number }>;
 * type Listen = CallerView<(port: Port) => void>;
 * //=> (port: string) => void
 * ```
 */
export interface Param<Conversion extends Sides | StandardSchema> {
  // A method, so that a `Param` in last place is not taken for an options object.
  "match-args param"(): Conversion;
}

export type ParamSide = keyof Sides;

export type AnyParam = Param<Sides | StandardSchema>;

/** One side of a `Param`: `ParamType<Param<{ accepts: string; becomes: Date }>, "becomes">` is `Date`. */
export type ParamType<
  Given extends AnyParam,
  Which extends ParamSide,
  Conversion = ReturnType<Given["match-args param"]>,
> = unknown extends Conversion
  ? any
  : Conversion extends StandardSchema
    ? SchemaTypes<Conversion>[Which extends "accepts" ? "input" : "output"]
    : Extract<Conversion, Sides>[Which];

/** `types` is optional. Without it a schema takes anything, and gives the `value` of a successful `validate`. */
type SchemaTypes<Schema extends StandardSchema> = "types" extends keyof Schema["~standard"]
  ? NonNullable<Schema["~standard"]["types"]>
  : Schema["~standard"]["validate"] extends (value: never) => infer Outcome
    ? { input: unknown; output: Extract<Awaited<Outcome>, { value: unknown }>["value"] }
    : { input: unknown; output: unknown };

/** A `Param` whose two sides are plain objects with the same keys, as an object of a `Param` for each key. */
export type ByKey<Type> = Type extends AnyParam
  ? SplitByKey<Type, NonNullable<ParamType<Type, "accepts">>, ParamType<Type, "becomes">>
  : Type;

type SplitByKey<Whole, In, Out> = [IsOne<In> | IsOne<Out> | Interchangeable<keyof In, keyof Out>, In, Out] extends [
  true,
  PlainObjects<In>,
  PlainObjects<Out>,
]
  ? { [Key in keyof Out]: KeyParam<In[Key & keyof In], Out[Key]> }
  : Whole;

type KeyParam<Accepts, Becomes> =
  Identical<Accepts, Becomes> extends true ? Becomes : Param<{ accepts: Accepts; becomes: Becomes }>;
