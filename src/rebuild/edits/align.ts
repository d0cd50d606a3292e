import type { Extends, Identical, IsTop } from "../../core/identical.js";
import type { AsRequired, HasTrailing, Parameter, Retype } from "../../parts/split-parameters.js";
import type { Apply, Mapper } from "./mapper.js";

/**
 * The lists laid over each other: an argument must suit every source that reads its position. Where no value suits both,
 * `OnClash` gets the two parameters and those before them. It gives the one to use, or a failure, which ends the work.
 */
export type Aligned<Earlier extends Parameter[], Later extends Parameter[], OnClash extends Mapper> = true extends
  | HasTrailing<Earlier>
  | HasTrailing<Later>
  ? "A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'."
  : Align<Earlier, Later, OnClash, []>;

type Align<
  Earlier extends Parameter[],
  Later extends Parameter[],
  OnClash extends Mapper,
  Found extends Parameter[],
> = [Earlier, Later] extends [
  [infer One extends Parameter, ...infer Ones extends Parameter[]],
  [infer Other extends Parameter, ...infer Others extends Parameter[]],
]
  ? [Overlay<One, Other, OnClash, Found>] extends [infer Both extends Parameter]
    ? Both["kind"] extends "rest"
      ? [...Found, Both]
      : Align<AfterHead<One, Ones>, AfterHead<Other, Others>, OnClash, [...Found, Both]>
    : Overlay<One, Other, OnClash, Found>
  : [...Found, ...Earlier, ...Later];

/** A rest reads the next position too. */
type AfterHead<Head extends Parameter, Rest extends Parameter[]> = Head["kind"] extends "rest" ? [Head] : Rest;

type Overlay<One extends Parameter, Other extends Parameter, OnClash extends Mapper, Before extends unknown[]> =
  Clash<One["type"], Other["type"]> extends false
    ? Stricter<One, Other, Common<One["type"], Other["type"]>>
    : Apply<OnClash, [One, Other, Before]>;

/** Whether no value suits both types. `undefined` alone does not count, since every optional parameter takes it. */
type Clash<One, Other> = true extends Identical<One, Other> | IsTop<One> | IsTop<Other>
  ? false
  : Extends<One & Other, undefined>;

// `any & T` is `any`, which would let through what the other source refuses.
type Common<One, Other> =
  IsTop<One> extends true ? Other : true extends IsTop<Other> | Identical<One, Other> ? One : One & Other;

/** One parameter for both: labelled like the first that is no rest, and required if either is. */
export type Stricter<One extends Parameter, Other extends Parameter, Type> = (
  [One["kind"], Other["kind"]] extends ["rest", "required" | "optional"]
    ? Other
    : One
) extends infer Named extends Parameter
  ? Retype<"required" extends One["kind"] | Other["kind"] ? AsRequired<Named> : Named, Type>
  : never;
