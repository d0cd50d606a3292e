import type { Assemble } from "#core/assemble.js";
import type { FittingBoth, WithoutDriverParts } from "#core/both-types.js";
import type { OnlyIf, WhenCompared } from "#core/call-forms.js";
import type { ResultsFor, TakesCall, TakesExactly } from "#core/fallback-overload.js";
import type { JoinedParts } from "#core/joined-overloads.js";
import type { Read, WhyNotCallable } from "#core/read.js";
import type { ReadConstructors } from "#core/read-constructors.js";
import type { Bivariant } from "#core/variance.js";

// What each reader and builder of the core gives at its edges.

type Sig<This> = { this: This; args: []; returns: 1 };
type Nine<Each> = [Each, Each, Each, Each, Each, Each, Each, Each, Each];
type DeclaresThis<F> = F extends (this: 0) => unknown ? false : true;

type Receivers = [
  ThisParameterType<Assemble<[Sig<Date>]>>,
  ThisParameterType<Assemble<Nine<Sig<Date>>>>,
  DeclaresThis<Assemble<Nine<Sig<unknown>>>>,
  ThisParameterType<Bivariant<[], 1, Date>>,
  Assemble<[], "none">,
];
//=> [Date, Date, false, Date, "none"]
type Unreadable = [
  Read<never>,
  Read<any>[0]["returns"],
  WhyNotCallable<{ "match-args error": "why" }>,
  ReadConstructors<any>[0]["returns"],
  ReadConstructors<never>,
];
//=> ["The source is never, not a function. Check the type that produced it.", any, "why", any, "The source is never, not a function. Check the type that produced it."]
type DriverParts = [
  WithoutDriverParts<any>,
  WithoutDriverParts<() => 1>,
  WithoutDriverParts<FittingBoth<() => 1, () => number>>,
  JoinedParts<() => 1>,
];
//=> [any, () => 1, () => 1, never]
type Calls = [
  TakesCall<(a: 1) => 1, [1, 2]>,
  TakesExactly<(a: 1) => 1, [1, 2]>,
  TakesExactly<(a: 1, b?: 2) => 1, [1]>,
  ResultsFor<{ args: [1]; returns: "a" } | { args: [2]; returns: "b" }, [2]>,
];
//=> [true, false, true, "b"]
type Gates = [
  OnlyIf<never, false>,
  OnlyIf<1, true>,
  OnlyIf<1, false>,
  WhenCompared<any, 1, 2>,
  WhenCompared<unknown, 1, 2>,
];
//=> [[], [], [otherOverload: never], 1, 2]
