import type { Shape, Wrapper } from "match-args";
import type { Result } from "neverthrow";

interface Caught extends Shape {
  output: (...args: this["args"]) => Result<this["returns"], this["inferred"]>;
  extra: [explain?: (error: unknown) => this["inferred"]];
}
export declare const fromThrowable: Wrapper<Caught>;
