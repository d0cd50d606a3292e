import type { InferFrom } from "../core/call-forms.js";
import type { IsOne } from "../core/identical.js";
import type { Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { Args, CommonArgs } from "../signature/args.js";
import type { MatchArgsError } from "../signature/error.js";
import type { MatchArgsMM } from "./matched.js";

/**
 * The parameter that takes a wrapper. `Wrapper` is `never` until the compiler has typed the wrapper's parameters, from
 * one signature for all the source's arguments. It is then checked overload by overload: against a union of tuples
 * the compiler refuses a wrapper that names fewer parameters, and blames the length for any other fault.
 */
export type WrapperOf<Source extends AnyFunction, Wrapper, This, Result> =
  WrapperFor<Source, Wrapper, This, Result> | InferFrom<Wrapper, ForAllArgs<Source, This, Result> | Wrapper>;

type WrapperFor<Source extends AnyFunction, Wrapper, This, Result> = {
  open: ForAllArgs<Source, This, Result>;
  known: WrapperForKnown<Source, Wrapper, This, Result>;
}[Phase<Source>];

// A wrapper of a union is called only with what suits all its members, so it may take just that, if it takes it whole.
export type WrapperForKnown<Source extends AnyFunction, Wrapper, This, Result> = [Wrapper] extends [never]
  ? ForCommonArgs<Source, This, Result>
  : [IsOne<Source>, Extract<This, MatchArgsError<string>>] extends [true, never]
    ? Needs<"The wrapper must serve every overload of its source", ForEachOverload<Source, This, Result>>
    : [CommonArgs<Source>] extends [Args<Extract<Wrapper, AnyFunction>>]
      ? ForCommonArgs<Source, This, Result>
      : ForAllArgs<Source, This, Result>;

type ForAllArgs<Source extends AnyFunction, This, Result> = (this: This, ...args: Args<Source>) => Result;

type ForCommonArgs<Source extends AnyFunction, This, Result> = (this: This, ...args: CommonArgs<Source>) => Result;

type ForEachOverload<Source extends AnyFunction, This, Result> = NoInfer<MatchArgsMM<Source, (this: This) => Result>>;

/** `Type`, shown with `Message` in an error. */
type Needs<Message, Type> = Type & { "match-args"?: Message };

/** `void` if the method takes the source's arguments; a decorator that returns anything else is a compile error. */
export type DecoratorResult<Source extends AnyFunction, WrapperKind, Method, Name> = WrapperKind extends "F"
  ? MatchArgsError<"A decorated method is an M. Use matchArgsFM or matchArgsMM.">
  : [Args<Source>] extends [Readonly<Args<Extract<Method, AnyFunction>>>]
    ? void
    : MatchArgsError<`${Name extends string | number ? Name : "The method"} does not take its source's arguments. Declare it with (...args: Args<Source>).`>;
