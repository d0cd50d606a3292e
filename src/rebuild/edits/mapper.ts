/**
 * A type-level function. Extend it, and compute `output` from `this["input"]`.
 *
 * `MapReturn` and `MapMethods` pass a result; `Merge` passes `[earlier, later]`, the two types in conflict.
 * `this["key"]` is the name of the method or of the option, where there is one.
 *
 * @example
 * ```ts
 * interface OrError extends Mapper {
 *   output: this["input"] | Error;
 * }
 * type SafeParse = MapReturn<(text: string) => number, OrError>;
 * //=> (text: string) => number | Error
 * ```
 */
export interface Mapper<Input = unknown> {
  input: Input;
  key: PropertyKey;
  output: unknown;
}

export type Apply<Fn extends Mapper, Input, Key = PropertyKey> = (Fn & { input: Input; key: Key })["output"];
