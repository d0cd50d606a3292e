import type { ChoiceOf, ReturnsChoice } from "#core/caller-chosen.js";
import type { Narrowest, ResultOf } from "#core/confirm.js";
import type { Count, HasOneSignature, Uncountable } from "#core/count.js";
import type { HaveIdenticalCalls, IsGenericOrGuard, ReadsWhole, ReturnsTypeParameter } from "#core/generics.js";
import type { IsAssertion, IsGeneric, IsGuard } from "#core/guard.js";
import type {
  Equal,
  Every,
  Extends,
  IsAny,
  IsAnyOrNever,
  IsOne,
  IsTop,
  IsUnknown,
  Not,
  OrElse,
  Some,
} from "#core/identical.js";
import type { IsPlain, IsPlainOverloaded } from "#core/plain.js";
import type { HasExtras } from "#core/properties.js";
import type { IsIntersection, SizeOf } from "#core/unions.js";
import type { IsMethod } from "#core/variance.js";

// What each question of the core answers at its edges.

type Sig<Args, Result> = { this: unknown; args: Args; returns: Result };
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type Tops = [
  IsAny<any>,
  IsAny<unknown>,
  IsAnyOrNever<never>,
  IsAnyOrNever<{}>,
  IsTop<any>,
  IsTop<unknown>,
  IsTop<{}>,
  IsUnknown<unknown>,
  IsUnknown<any>,
  IsUnknown<{}>,
];
//=> [true, false, true, false, true, true, false, true, false, false]
type Sizes = [
  IsOne<1>,
  IsOne<1 | 2>,
  IsOne<never>,
  OrElse<never, 2>,
  OrElse<1, 2>,
  SizeOf<never>,
  SizeOf<Digit>,
  SizeOf<`${Digit}${Digit}`>,
  SizeOf<`${0 | 1}${Digit}${Digit}` | 1>,
  SizeOf<`${0 | 1 | 2}${Digit}${Digit}`>,
];
//=> [true, false, false, 2, 1, 0, 10, 100, number, number]
type Equality = [
  Equal<[1], [1]>,
  Equal<[any], [1]>,
  Equal<[...1[], 2], [...1[], 3]>,
  IsIntersection<(() => 1) & (() => 2)>,
  IsIntersection<{ (): 1; (): 2 }>,
];
//=> [true, false, false, true, false]
type Counts = [
  Count<{ (): 1; (): 2 }>,
  HasOneSignature<any>,
  HasOneSignature<() => 1>,
  HasOneSignature<(() => 1) | (() => 2)>,
  Uncountable,
];
//=> [2, false, true, false, "The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need."]
type Extras = [
  HasExtras<() => 1>,
  HasExtras<{ (): 1; new (): {} }>,
  HasExtras<{ (): 1; size: 1 }>,
  IsMethod<{ put(key: string): void }["put"]>,
  IsMethod<(key: string) => void>,
];
//=> [false, true, true, true, false]
type Guards = [
  IsGuard<(value: unknown) => value is 1>,
  IsGuard<(value: unknown) => asserts value>,
  IsGuard<(value: unknown) => boolean>,
  IsAssertion<(id: 1, value: unknown) => asserts value is 1>,
  IsAssertion<() => void>,
  IsAssertion<undefined>,
];
//=> [true, true, false, true, false, false]
type Generics = [
  ReadsWhole<1>,
  ReadsWhole<object>,
  ReadsWhole<{ (): 1; (a: 1): 2 }>,
  IsGeneric<(value: unknown) => value is 1, Sig<[unknown], boolean>>,
  IsGeneric<<T>(value: T) => boolean, Sig<[unknown], boolean>>,
  HaveIdenticalCalls<{ <T>(a: T): T; (): 1 }, { (): 1; <T>(a: T): T }>,
];
//=> [false, false, true, false, true, false]
type Plain = [IsPlain<(id: 1) => 1>, IsPlain<<T>(id: T) => 1>, IsPlain<1>, IsPlain<any>, IsPlain<never>];
//=> [true, false, false, false, false]

// A `this` result is no type parameter, although an intersection gives it another meaning.
interface Chain {
  (): this;
}
type Chained = IsGenericOrGuard<Chain, Sig<[], Chain>>;
//=> false

// `any` and `never` are assignable to the probe too.
type WholeResults = [
  ReturnsTypeParameter<{ <T>(a: T): T; (): 1 }, Sig<[unknown], unknown>>,
  ReturnsTypeParameter<{ (a: 1): any; (): 1 }, Sig<[1], any>>,
  ReturnsTypeParameter<{ (a: 1): never; (): 1 }, Sig<[1], never>>,
];
//=> [true, false, false]

// Overloads that may share a call take the short cut only if no callback waits for its types.
type ShortCuts = [
  IsPlainOverloaded<{ (a: 1, b: 1): 1; (a: 1, b: 2): 2 }, 2, 0>,
  IsPlainOverloaded<{ (a: 1, b: () => 1): 1; (a: 1, b: 2): 2 }, 2, 0>,
  IsPlainOverloaded<{ (a: 1, b: unknown): 1; (a: 1, b: 2): 2 }, 2, 0>,
  IsPlainOverloaded<{ (a: 1, b: () => 1): 1; (a: 2): 2 }, 2, 0>,
];
//=> [true, false, false, true]
type Choices = [
  ChoiceOf<<T = any>(path: string) => T>["default"],
  ChoiceOf<<T extends 1 | 2>(path: string) => T[]>["default"],
  ChoiceOf<<_T>(path: string) => any>,
  ReturnsChoice<<T>(path: string) => T>,
  ReturnsChoice<<T>(path: string) => Promise<T>>,
  ReturnsChoice<<T>(value: T) => T>,
];
//=> [any, 1 | 2, never, true, false, false]
type Guesses = [
  Narrowest<ResultOf<<T>() => T, [], []>, 1 | 2>,
  Narrowest<ResultOf<<T extends object>() => T, [], []>, Date | 1>,
  Narrowest<ResultOf<<T>(value: T) => T, [never], []>, 1>,
  Narrowest<ResultOf<() => Date, [], []>, Date | (Date & { id: 1 }) | 1>,
];
//=> [never, never, never, Date]

// Answers add up as a union. With none, nothing is true and nothing is false.
type Combined = [Some<boolean>, Some<false>, Some<never>, Every<boolean>, Every<true>, Every<never>];
//=> [true, false, false, false, true, true]
type Negated = [Not<true>, Not<false>];
//=> [false, true]
type EachNegated = Not<boolean>;
//=> boolean
type TakenWhole = [Extends<1 | "a", number>, Extends<1 | 2, number>, Extends<never, 1>];
//=> [false, true, true]
