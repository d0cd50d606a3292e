import type { WithAt } from "../core/confirm.js";
import type { IdenticalNow, IsNever, IsUnknown } from "../core/identical.js";
import type { IsPlain } from "../core/plain.js";
import type { ReadLastArgs, ReadLastResult } from "../core/read.js";
import type { AnyFunction, FunctionOf } from "../core/signature.js";
import type { Flat } from "./objects.js";
import type { AsList } from "./tuple.js";

/**
 * The members that a wrapper adds to its function, once the source's result in them has been erased to `unknown`. They can still
 * be read. But nothing can be put in, since a call might return it as its own result.
 *
 *   { recent: { add(value: unknown): void; last(): unknown } }     `add` takes `never`
 *   { results: unknown[] }                                         the array is readonly
 */
export type WithoutUnknownInputs<Members, Left = [0, 0]> = Members extends unknown
  ? { [Key in keyof Members]: WithoutUnknownInput<Members[Key], Left> }
  : never;

type WithoutUnknownInput<Member, Left> = unknown extends Member
  ? Member
  : Member extends AnyFunction
    ? IsNever<UnknownPositions<Member>> extends true
      ? Member
      : FunctionOf<AsList<WithAt<ReadLastArgs<Member>, UnknownPositions<Member>, never>>, ReadLastResult<Member>>
    : Member extends unknown[]
      ? IsUnknown<Member[number]> extends true
        ? Readonly<Member>
        : Member
      : [Member, Left] extends [object, [0, ...infer Deeper]]
        ? IdenticalNow<Member, WithoutUnknownInputs<Member, Deeper>, Flat<Member>> extends true
          ? Member
          : WithoutUnknownInputs<Member, Deeper>
        : Member;

/** A generic or overloaded function is left as it is, since its `unknown` may be its own. */
type UnknownPositions<Fn, Args = ReadLastArgs<Fn>, K = keyof Args & `${number}`> = K extends keyof Args
  ? [IsUnknown<Awaited<Args[K]>>, IsPlain<Fn>] extends [true, true]
    ? K
    : never
  : never;
