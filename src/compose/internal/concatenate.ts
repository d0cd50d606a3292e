import type { Differs } from "../../check/mismatch.js";
import type { Identical } from "../../core/identical.js";
import type { Parameter } from "../../parts/split-parameters.js";

/** A list by kind. `trailing` are the parameters after a rest. */
type Groups = { required: Parameter[]; optional: Parameter[]; rest: Parameter[]; trailing: Parameter[] };

type Grouped<List, Found extends Groups = { required: []; optional: []; rest: []; trailing: [] }> = List extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? Grouped<Rest, Put<Found, Found["rest"] extends [] ? Head["kind"] : "trailing", Head>>
  : Found;

type Put<Found extends Groups, Name, Each extends Parameter> = {
  required: Name extends "required" ? [...Found["required"], Each] : Found["required"];
  optional: Name extends "optional" ? [...Found["optional"], Each] : Found["optional"];
  rest: Name extends "rest" ? [Each] : Found["rest"];
  trailing: Name extends "trailing" ? [...Found["trailing"], Each] : Found["trailing"];
} extends infer Next extends Groups
  ? Next
  : never;

/** All the required parameters, then the optional ones, then the rest; or a mismatch. */
export type Concatenated<Earlier, Later> = [Grouped<Earlier>, Grouped<Later>] extends [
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

export type TwoRests<One, Other> = Differs<
  "two rest parameters cannot be joined. Give them one type, or remove one",
  One[],
  Other[]
>;
