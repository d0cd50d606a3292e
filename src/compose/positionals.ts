import type { Differs, Ordinal } from "../check/fault.js";
import type { Identical, IsTop } from "../signature/identical.js";
import type { Apply, Mapper } from "../signature/mapper.js";
import type { AsRequired, HasKind, Parameter, Retype } from "../signature/parameters.js";
import type { ByPolicy } from "./conflicts.js";

// Both ways of joining two positional lists give the joined list, a message, or a mismatch.

/** A list by kind. `trailing` are the parameters after a rest. */
type Groups = { required: Parameter[]; optional: Parameter[]; rest: Parameter[]; trailing: Parameter[] };

type Group<List, Found extends Groups = { required: []; optional: []; rest: []; trailing: [] }> = List extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? Group<Rest, Put<Found, Found["rest"] extends [] ? Head["kind"] : "trailing", Head>>
  : Found;

type Put<Found extends Groups, Name, Each extends Parameter> = {
  required: Name extends "required" ? [...Found["required"], Each] : Found["required"];
  optional: Name extends "optional" ? [...Found["optional"], Each] : Found["optional"];
  rest: Name extends "rest" ? [Each] : Found["rest"];
  trailing: Name extends "trailing" ? [...Found["trailing"], Each] : Found["trailing"];
} extends infer Next extends Groups
  ? Next
  : never;

/** All the required parameters, then the optional ones, then the rest. */
export type Concatenated<Earlier, Later> = [Group<Earlier>, Group<Later>] extends [
  infer One extends Groups,
  infer Other extends Groups,
]
  ? SharedRest<One["rest"], Other["rest"]> extends infer Rest
    ? Rest extends Parameter[]
      ? [
          ...One["required"],
          ...Other["required"],
          ...One["optional"],
          ...Other["optional"],
          ...Rest,
          ...One["trailing"],
          ...Other["trailing"],
        ]
      : Rest
    : never
  : never;

type SharedRest<One extends Parameter[], Other extends Parameter[]> = [One, Other] extends [[Parameter], [Parameter]]
  ? Identical<One[0]["type"], Other[0]["type"]> extends true
    ? One
    : TwoRests<One[0]["type"], Other[0]["type"]>
  : [...One, ...Other];

type TwoRests<One, Other> = Differs<
  "two rest parameters cannot be joined. Give them one type, or remove one",
  One[],
  Other[]
>;

/** The lists laid over each other: an argument must suit every source that reads its position. */
export type Aligned<Earlier extends Parameter[], Later extends Parameter[], Policy> = true extends
  | HasTrailing<Earlier>
  | HasTrailing<Later>
  ? "A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'."
  : Align<Earlier, Later, Policy, []>;

type HasTrailing<List> = List extends [...infer Init extends Parameter[], unknown] ? HasKind<Init, "rest"> : false;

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
      : Align<
          One["kind"] extends "rest" ? Earlier : Ones,
          Other["kind"] extends "rest" ? Later : Others,
          Policy,
          [...Found, Both]
        >
    : Overlay<One, Other, Policy, Found>
  : [...Found, ...Earlier, ...Later];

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
type Clash<One extends Parameter, Other extends Parameter> =
  Identical<One["type"], Other["type"]> extends true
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
