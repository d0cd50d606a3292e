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
 * import type { CallerView, Param } from "match-args";
 *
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

export type ParamType<Given extends AnyParam, Which extends ParamSide> = SidesOf<
  ReturnType<Given["match-args param"]>
>[Which];

type SidesOf<Conversion extends Sides | StandardSchema> = unknown extends Conversion
  ? { accepts: any; becomes: any }
  : Conversion extends StandardSchema
    ? { accepts: SchemaTypes<Conversion>["input"]; becomes: SchemaTypes<Conversion>["output"] }
    : Extract<Conversion, Sides>;

/** `types` is optional. Without it a schema takes anything, and gives the `value` of a successful `validate`. */
type SchemaTypes<Schema extends StandardSchema> = "types" extends keyof Schema["~standard"]
  ? NonNullable<Schema["~standard"]["types"]>
  : { input: unknown; output: ValidatedValue<Schema["~standard"]["validate"]> };

type ValidatedValue<Validate> = Validate extends (value: never) => infer Outcome
  ? SuccessValue<Awaited<Outcome>>
  : unknown;

type SuccessValue<Outcome> = Outcome extends { value: infer Value } ? Value : never;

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
