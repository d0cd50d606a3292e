import type { NotInferred, OnlyIf, OnlyIfOpen, OnlyIfOrOpen, SourceFunction } from "../../core/call-forms.js";
import type { HasOneSignature } from "../../core/count.js";
import type { MatchArgsError } from "../../core/error.js";
import type { Extends, Not } from "../../core/identical.js";
import type { Phase } from "../../core/phase.js";
import type { ReadLastThis } from "../../core/read.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { MatchArgs } from "../match-args.js";
import type { MatchArgsMM } from "../match-args-results.js";
import type { WrapperOf } from "./body-check.js";
import type { DecoratorResult } from "./decorator-result.js";
import type { Kind, SourceProblem, Unless, WrapperIsMethod } from "./function-or-method.js";

/** The call forms that the four `matchArgs` helpers share. */
export type Matcher<SourceKind extends Kind, WrapperKind extends Kind> = {
  <Result, A extends ArgList = never, This = unknown, Source extends SourceFunction<A> = never>(
    source: Source | SourceFunction<A>,
    wrapper: (this: WrapperThis<WrapperKind, This>, ...args: NotInferred<A, Source>) => Result,
    ..._: OnlyIf<Source, IsSimple<Source, SourceKind>>
  ): WrapperKind extends "F" ? (...args: A) => Result : (this: This, ...args: A) => Result;

  // Once four overloads have failed, the compiler reports the last alone. In generic code, where the first cannot be
  // ruled out by arity, these two fail as well, and so keep the error to one short account of the wrapper.
  <Source extends AnyFunction>(source: Source, wrapper: never, ..._: OnlyIfOpen<Source>): unknown;
  <Source extends AnyFunction>(source: Source, wrapper: never, ..._: OnlyIfOpen<Source>): unknown;

  <Source extends AnyFunction, Result, This = unknown, Wrapper extends object = never>(
    source: Checked<Source, SourceKind> & Source,
    wrapper: WrapperOf<Source, Wrapper, WrapperThis<WrapperKind, This>, Result>,
    ..._: OnlyIfOrOpen<Source, Not<IsSimple<Source, SourceKind>>>
  ): CallResult<Source, WrapperKind, This, Result>;

  <Source extends AnyFunction>(source: Checked<Source, SourceKind> & Source): Curried<Source, WrapperKind>;

  <Source extends AnyFunction>(): {
    open: Curried<Source, WrapperKind>;
    known: Unless<SourceProblem<Source, SourceKind>, Curried<Source, WrapperKind>>;
  }[Phase<Source>];
};

type IsSimple<Source, SourceKind extends Kind> =
  HasOneSignature<Source> extends true ? (SourceKind extends "M" ? true : Extends<void, ReadLastThis<Source>>) : false;

type Checked<Source, SourceKind extends Kind> = {
  open: unknown;
  known: Unless<SourceProblem<Source, SourceKind>, unknown>;
}[Phase<Source>];

type WrapperThis<WrapperKind, This> = WrapperKind extends "M"
  ? This
  : void extends This
    ? This
    : void | MatchArgsError<WrapperIsMethod>;

type CallResult<Source extends AnyFunction, WrapperKind, This, Result> = WrapperKind extends "F"
  ? MatchArgs<Source, Result>
  : MatchArgsMM<Source, (this: This) => Result>;

/**
 * What a helper gives for a source alone: a standard decorator, an experimental one, and a function that takes the wrapper.
 */
type Curried<Source extends AnyFunction, WrapperKind> = {
  <Method, Name>(
    method: Method,
    context: { kind: "method"; name: Name },
  ): DecoratorResult<Source, WrapperKind, Method, Name>;
  <Method, Name extends PropertyKey>(
    target: object,
    name: Name,
    descriptor: TypedPropertyDescriptor<Method>,
  ): DecoratorResult<Source, WrapperKind, Method, Name>;
  <Result, This = unknown, Wrapper extends object = never>(
    wrapper: WrapperOf<Source, Wrapper, WrapperThis<WrapperKind, This>, Result>,
  ): CallResult<Source, WrapperKind, This, Result>;
};
