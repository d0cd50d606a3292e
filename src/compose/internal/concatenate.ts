import type { Differs } from "../../check/mismatch.js";
import type { Identical } from "../../core/identical.js";
import type { Parameter } from "../../parts/split-parameters.js";

/**
 * All the required parameters, then the optional ones, then the rest and what follows it; or a mismatch.
 * Each list is in that order already, so `(a, b?)` and `(c, ...d)` merge into `(a, c, b?, ...d)`.
 */
export type Concatenated<Earlier extends unknown[], Later extends unknown[], Found extends Parameter[] = []> = [
  Earlier,
  Later,
] extends [[infer One extends Parameter, ...infer Ones], [infer Other extends Parameter, ...infer Others]]
  ? One["kind"] | Other["kind"] extends "rest"
    ? Identical<One["type"], Other["type"]> extends true
      ? [...Found, ...Earlier, ...Others]
      : TwoRests<One["type"], Other["type"]>
    : [One["kind"], Other["kind"]] extends ["required", unknown] | ["optional", "optional" | "rest"]
      ? Concatenated<Ones, Later, [...Found, One]>
      : Concatenated<Earlier, Others, [...Found, Other]>
  : [...Found, ...Earlier, ...Later];

export type TwoRests<One, Other> = Differs<
  "two rest parameters cannot be joined. Give them one type, or remove one",
  One[],
  Other[]
>;
