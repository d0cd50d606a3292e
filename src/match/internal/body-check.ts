import type { InferFrom } from "../../core/call-forms.js";
import type { MatchArgsError } from "../../core/error.js";
import type { IsUnion } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { ReadLastArgs } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { Padded } from "../../parts/tuple.js";
import type { Args, CommonArgs } from "../../signature/args.js";

/**
 * The parameter that takes a wrapper. `Wrapper` is `never` until the compiler has typed the wrapper's parameters, from
 * one signature for all the source's arguments. It is then checked overload by overload: against a union of tuples
 * the compiler refuses a wrapper that names fewer parameters, and blames the length for any other fault.
 */
export type WrapperOf<Source extends AnyFunction, Wrapper, This, Result> =
  | Wrapping<Source, Wrapper, This, Result>
  | InferFrom<Wrapper, ((this: This, ...args: Args<Source>) => Result) | Wrapper>;

type Wrapping<Source extends AnyFunction, Wrapper, This, Result> = {
  open: (this: This, ...args: Args<Source>) => Result;
  known: WrapperForKnown<Source, Wrapper, This, Result>;
}[Phase<Source>];

export type WrapperForKnown<Source extends AnyFunction, Wrapper, This, Result> = [Wrapper] extends [never]
  ? (this: This, ...args: CommonArgs<Source>) => Result
  : [Extract<This, MatchArgsError<string>>] extends [never]
    ? Verdict<ListsNotTaken<Wrapper, This, CallsToServe<Source, Wrapper>>, Wrapper, This, Result>
    : (this: This, ...args: Args<Source>) => Result;

/**
 * The argument lists that the wrapper must take: those of every overload. For a union of functions it is enough to take
 * the calls that suit all its members, since no other can be made.
 */
type CallsToServe<Source extends AnyFunction, Wrapper> =
  true extends IsUnion<Source>
    ? [CommonArgs<Source>] extends [Args<Extract<Wrapper, AnyFunction>>]
      ? CommonArgs<Source>
      : Args<Source>
    : Args<Source>;

/** The argument lists that the wrapper cannot take, each boxed. */
type ListsNotTaken<Wrapper, This, List> = List extends ArgList
  ? [Wrapper] extends [(this: This, ...args: List) => unknown]
    ? never
    : [Wrapper] extends [(this: This, ...args: Padded<List>) => unknown]
      ? never
      : [List]
  : never;

/**
 * The type that the wrapper is checked against. The compiler prints it in its error, so it has only the part that may
 * be wrong: one argument list that the wrapper does not take, or else the result.
 */
type Verdict<Failing, Wrapper, This, Result> = [Failing] extends [never]
  ? MustReturn<Result, ReadLastArgs<Wrapper>>
  : AnyOne<Failing> extends [infer List extends ArgList]
    ? MustTake<"The wrapper must serve every overload of its source", List, This>
    : never;

/** It repeats the wrapper's own parameters, because an editor that is asked about one before any check takes its type from here. */
type MustReturn<Result, Own extends ArgList> = (...args: Own) => Result;

type MustTake<_Message, List extends ArgList, This> = (this: This, ...args: List) => unknown;
