import type { Assemble } from "#core/assemble.js";
import type { FittingBoth, WithoutDriverParts } from "#core/both-types.js";
import type { OnlyIf, WhenCompared } from "#core/call-forms.js";
import type { Concat } from "#core/concat.js";
import type { Count } from "#core/count.js";
import type { FallbackOverload, ResultsFor, TakesCall, TakesExactly } from "#core/fallback-overload.js";
import type { JoinedParts } from "#core/joined-overloads.js";
import type { CallsOnly } from "#core/properties.js";
import type { Read, WhyNotCallable } from "#core/read.js";
import type { ReadConstructors } from "#core/read-constructors.js";
import type { TakesUnion } from "#core/spread.js";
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

// A plain member needs no signature to keep it from being a context, and one that cannot be constructed none to forbid `new`.
type Spare = [
  Count<Exclude<FittingBoth<() => 1, () => number>, { "match-args context": never }>>,
  CallsOnly<{ (): 1; id: 1 }> extends abstract new (...args: never) => unknown ? true : false,
];
//=> [2, false]
type WithoutThis = Bivariant<[id: 1], 1>;
//=> (id: 1) => 1

// More signatures than the limit.
type Times<Base extends object, Steps> = Steps extends [0, ...infer Left] ? Times<Concat<Base, Base>, Left> : Base;
type TooMany = [
  Read<Times<() => 1, [0, 0, 0, 0, 0, 0, 0, 0]>> | ReadConstructors<Times<new () => 1, [0, 0, 0, 0, 0, 0, 0, 0]>>,
];
//=> ["The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need."]

// The fallback overload takes only a call that fits a chance, and reads as the overload before it.
declare const fallback: FallbackOverload<
  (a?: unknown) => 1,
  { args: [string]; returns: "chance" },
  [0],
  { this: unknown; args: [0]; returns: 0 }
>;
const taken = fallback("a");
//=> "chance"
// @ts-expect-error No overload matches this call
fallback(true);
type AsRead =
  | Parameters<
      FallbackOverload<() => 1, { args: unknown[]; returns: 1 }, [0], { this: unknown; args: [0]; returns: 0 }>
    >
  | Parameters<
      FallbackOverload<
        (...all: unknown[]) => 1,
        { args: unknown[]; returns: 1 },
        [0],
        { this: unknown; args: [0]; returns: 0 }
      >
    >;
//=> [0]

// A member of a spread union may not have too many arguments.
declare const spread: TakesUnion<(a: 1) => 1>, tooLong: [1] | [1, 2];
// @ts-expect-error The function does not take every member of this union
spread(...tooLong);
