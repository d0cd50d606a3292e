import type { ComparedByMember } from "../core/compared-by-member.js";
import type { IsAnyOrNever, IsTop } from "../core/identical.js";
import type { AnyFunction } from "../core/signature.js";

/** `Key` if `Owner[Key]` is a function, possibly absent. A member of type `any` is data, unless `Owner` is `any`. */
type IfCallable<Owner, Key extends keyof Owner> = Owner[Key] extends AnyFunction | null | undefined
  ? IsAnyOrNever<Owner[Key]> extends true
    ? IsTop<Owner> extends true
      ? Key
      : never
    : Owner[Key] extends null | undefined
      ? never
      : Key
  : never;

export type CallableKeys<Owner> = [Owner] extends [never]
  ? never
  : keyof { [Key in keyof Owner as IfCallable<Owner, Key>]: unknown };

/** The function in a member that may be absent. */
export type Callable<Member> = Extract<Member, AnyFunction>;

/** `any` as the function type that it stands for. */
export type AnyAsFunction<F> = unknown extends F ? (...args: any[]) => any : F;

/** The key under which a proxy has a member: none for data. `Rule` is the proxy's mapper or shape. */
export type MethodKey<Owner, Key extends keyof Owner, Rule = unknown> = (
  | IfCallable<Owner, Key>
  | IfFailure<Owner[Key], Key>
) &
  ComparedByMember<Owner & Rule, Key>;

/** What one of this package's types gives in place of a function. A proxy keeps it, so that its use shows the message. */
export type Failure = { "match-args error": string } | { "match-args mismatch": string };

type IfFailure<Member, Key> = IsAnyOrNever<Member> extends true ? never : Member extends Failure ? Key : never;
