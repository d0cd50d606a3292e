import type { MatchArgsError } from "../../core/error.js";
import type { AnyFunction } from "../../core/signature.js";
import type { Args } from "../../signature/args.js";

/** `void` if the method takes the source's arguments; a decorator that returns anything else is a compile error. */
export type DecoratorResult<Source extends AnyFunction, WrapperKind, Method, Name> = WrapperKind extends "F"
  ? MatchArgsError<"A decorated method is an M. Use matchArgsFM or matchArgsMM.">
  : [Args<Source>] extends [Readonly<Args<Extract<Method, AnyFunction>>>]
    ? void
    : MatchArgsError<`${Name extends string | number ? Name : "The method"} does not take its source's arguments. Declare it with (...args: Args<Source>).`>;
