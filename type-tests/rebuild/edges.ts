import type {
  AnyFunction,
  CallsOnly,
  Extend,
  Factory,
  Mapper,
  MapReturn,
  MatchArgs,
  Mirror,
  RemoveArg,
  Returns,
  WithReturn,
  WithThis,
} from "match-args";
import type { Concat } from "#core/concat.js";

// What the readers and edits give for sources at the edge of what they take.

type Times<Base extends object, Steps> = Steps extends [0, ...infer Left] ? Times<Concat<Base, Base>, Left> : Base;
type Times256<Base extends object> = Times<Base, [0, 0, 0, 0, 0, 0, 0, 0]>;
type Named = { id: 1 };

// `any` takes any arguments.
type OfAny = WithReturn<any, 1>;
//=> (...args: any[]) => 1
type FactoryOfAny = ReturnType<Factory<any>>;
//=> any

// `never` is reported.
type OfNever = WithReturn<never, 1>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type FactoryOfNever = Factory<never>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type MirrorOfNever = Mirror<never>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">

// More signatures than the limit are reported, by an edit as by a reader of constructors.
type TooMany = RemoveArg<Extract<Times256<(id: 1) => 1>, AnyFunction>, 0>;
//=> MatchArgsError<"The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need.">
type TooManyConstructors = Factory<Extract<Times256<new () => Named>, new () => Named>>;
//=> MatchArgsError<"The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need.">

// A long list of overloads is built in another way than a short one, and keeps `this` too.
type LongThis = ThisParameterType<WithThis<Extract<Times<(id: 1) => 1, [0, 0, 0, 0]>, AnyFunction>, Date>>;
//=> Date

// A `this` result is no type parameter, so nothing is erased.
interface Chain {
  (): this;
}
type Chained = Returns<Chain>;
//=> Chain

// A result that the caller alone chooses is not guessed from the arguments.
type Chosen = Returns<<T>(id: 1) => T, [1]>;
//=> unknown
type ChosenOrNull = Returns<<T>() => T | null, []>;
//=> unknown

// A result is guessed from an argument, from inside one, or from what a callback returns.
type FromArgument = Returns<<T>(value: T) => T, [1]>;
//=> 1
type FromMember = Returns<<T, K extends keyof T>(from: T, key: K) => T[K], [{ a: 1; b: 2 }, "a"]>;
//=> 1
type FromCallback = Returns<<T>(run: () => Promise<T>) => Promise<T>, [() => Promise<1>]>;
//=> Promise<1>
type InArray = Returns<<T>(value: T) => readonly T[], [1]>;
//=> readonly 1[]

// A conditional result is erased to one branch, and the call may take the other.
type OtherBranch = Returns<<T>(value: T) => T extends string ? number : boolean, [string]>;
//=> number

// Only a generic overload is tried on narrower results, so a mapper that widens strings leaves this source alone.
interface WideningText extends Mapper {
  output: this["input"] extends string ? string : this["input"];
}
declare const mixed: MapReturn<{ <T extends number>(value: T): T; (): string }, WideningText>;
const kept = mixed(1);
//=> 1

// A type that users implement never asks for the properties of its source.
type Implemented = keyof MatchArgs<{ (): 1; size: 1 }, 1>;
//=> never

// An edit that changes nothing drops the properties too, where that loses no type parameter.
type PlainCalls = keyof WithReturn<{ (): 1; id: 1 }, 1>;
//=> never
type GenericCalls = keyof Extend<(<T>(value: T) => T) & Named, []>;
//=> never

// Hidden properties do not make a function a constructor.
type Constructs = CallsOnly<{ (): 1; id: 1 }> extends abstract new (...args: never) => unknown ? true : false;
//=> false
