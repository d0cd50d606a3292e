import type { Differs, Ordinal } from "../../check/internal/fault.js";
import type { Identical, IsTop } from "../../core/identical.js";
import type { AsRequired, HasTrailing, Parameter, Retype } from "../../parts/split-parameters.js";
import type { Apply, Mapper } from "../../signature/mapper.js";
import type { TwoRests } from "./concatenate.js";
import type { ByPolicy } from "./key-conflicts.js";

/** The lists laid over each other: an argument must suit every source that reads its position. Or a failure. */
export type Aligned<Earlier extends Parameter[], Later extends Parameter[], Policy> = true extends
  | HasTrailing<Earlier>
  | HasTrailing<Later>
  ? "A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'."
  : Align<Earlier, Later, Policy, []>;

type Align<Earlier extends Parameter[], Later extends Parameter[], Policy, Found extends Parameter[]> = [
  Earlier,
  Later,
] extends [
  [infer One extends Parameter, ...infer Ones extends Parameter[]],
  [infer Other extends Parameter, ...infer Others extends Parameter[]],
]
  ? [Overlay<One, Other, Policy, Found>] extends [infer Both extends Parameter]
    ? Both["kind"] extends "rest"
      ? [...Found, Both]
      : Align<AfterHead<One, Ones>, AfterHead<Other, Others>, Policy, [...Found, Both]>
    : Overlay<One, Other, Policy, Found>
  : [...Found, ...Earlier, ...Later];

/** A rest reads the next position too. */
type AfterHead<Head extends Parameter, Rest extends Parameter[]> = Head["kind"] extends "rest" ? [Head] : Rest;

type Overlay<One extends Parameter, Other extends Parameter, Policy, Before extends unknown[]> =
  Clash<One, Other> extends false
    ? Stricter<One, Other, Common<One["type"], Other["type"]>>
    : {
        earlier: Stricter<One, Other, One["type"]>;
        later: Stricter<One, Other, Other["type"]>;
        resolver: Stricter<
          One,
          Other,
          Apply<Extract<Policy, Mapper>, [earlier: One["type"], later: Other["type"]], Before["length"]>
        >;
        conflict: [One["kind"], Other["kind"]] extends ["rest", "rest"]
          ? TwoRests<One["type"], Other["type"]>
          : Differs<
              `parameter ${Ordinal<Before>} has two types that no value fits. Make them agree, or set onConflict`,
              One["type"],
              Other["type"]
            >;
      }[ByPolicy<
        Policy,
        One["kind"] extends "optional" ? true : false,
        Other["kind"] extends "optional" ? true : false
      >];

/** `undefined` alone is no common ground: every optional parameter takes it. */
type Clash<One extends Parameter, Other extends Parameter> = true extends
  | Identical<One["type"], Other["type"]>
  | IsTop<One["type"]>
  | IsTop<Other["type"]>
  ? false
  : [Exclude<Common<One["type"], Other["type"]>, undefined>] extends [never]
    ? true
    : false;

// `any & T` is `any`, which would let through what the other source refuses.
type Common<One, Other> =
  IsTop<One> extends true
    ? Other
    : IsTop<Other> extends true
      ? One
      : Identical<One, Other> extends true
        ? One
        : One & Other;

/** One parameter for both: labelled like the first that is no rest, and required if either is. */
type Stricter<One extends Parameter, Other extends Parameter, Type> = (
  [One["kind"], Other["kind"]] extends ["rest", "required" | "optional"]
    ? Other
    : One
) extends infer Named extends Parameter
  ? Retype<"required" extends One["kind"] | Other["kind"] ? AsRequired<Named> : Named, Type>
  : never;
