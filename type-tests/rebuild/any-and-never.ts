import type { Factory, Mirror, WithReturn } from "match-args";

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
