import type { Shape, Wrapper } from "match-args";

interface Debounced extends Shape {
  input: (...args: this["args"]) => PromiseLike<this["returns"]> | this["returns"];
  output: (...args: this["args"]) => Promise<this["returns"]>;
  extra: [wait: number, options?: { before?: boolean; signal?: AbortSignal }];
}
declare const pDebounce: Wrapper<Debounced>;
export default pDebounce;
