/**
 * What a failed check gives. `Message` says where and what; `Types` holds the expected and the actual type.
 *
 * The compiler prints it in the first line of its error. "parameter 1" and "overload 1" are the first ones.
 *
 * @example
 * ```ts
 * type Verdict = Compatible<(id: string | number) => void, (id: string) => void>;
 * //=> Mismatch<"parameter 1 is too narrow", [expected: string | number, actual: string]>
 * ```
 */
export interface Mismatch<Message extends string, Types> {
  readonly "match-args mismatch": Message;
  readonly types: Types;
}

/**
 * What a check gives when several members or entries fail: all their names, then the union of their mismatches.
 *
 * The names come first, since the compiler cuts a long line short. A symbol key is listed as an object with that key.
 *
 * @example
 * ```ts
 * type Verdict = Implements<{ get(): string; put(): void }, {}>;
 * type Failing = Verdict["members"];
 * //=> "get" | "put"
 * ```
 */
export interface Mismatches<Members, Each> {
  readonly members: Members;
  readonly mismatches: Each;
}

// The conditional sheds the alias, which the compiler would otherwise print in place of `Mismatch`.
type Fault<Message extends string, Types> = Message extends unknown ? Mismatch<Message, Types> : never;

export type Differs<Message extends string, Expected, Actual> = Fault<Message, [expected: Expected, actual: Actual]>;

export type Lacks<Message extends string, Expected> = Fault<Message, [expected: Expected]>;

export type Adds<Message extends string, Actual> = Fault<Message, [actual: Actual]>;
