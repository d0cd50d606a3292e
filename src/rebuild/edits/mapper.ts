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
  /** Never there at run time. Without it, the compiler would take two mappers that agree on `unknown` for one type. */
  readonly "match-args rule"?: <T, Key>(input: T, key: Key) => UnknownAsAny<(this & { input: T; key: Key })["output"]>;
}

// Against `any` the compiler leaves a result unasked. A recursive mapper needs that to be compared with `Mapper` itself.
type UnknownAsAny<Type> = unknown extends Type ? any : Type;

export type Apply<Fn extends Mapper, Input, Key = PropertyKey> = (Fn & { input: Input; key: Key })["output"];
