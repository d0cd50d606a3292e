import type { IsAssignable } from "./assignable.js";
import type { TakesCall } from "./fallback-overload.js";
import type { Opaque } from "./generics.js";
import type { Identical, OrElse } from "./identical.js";
import type { ArgList } from "./signature.js";

// Assumption: comparing one generic signature with a plain one instantiates it for that call. So although `infer` cannot
// read the result of a call, a guess at it can be confirmed. None of this holds among overloads.
//
//   type Get = <K extends keyof Prefs>(key: K) => Prefs[K];
//   Get extends (key: "zoom") => number    is true        Get extends (key: "zoom") => string    is false
//   Narrowest<ResultOf<Get, ["zoom"], []>, number | string | null> is number

/** A question about a call to `fn`, with a hole for the guess: its result, inside the containers listed in `inside`. */
export type ResultOf<F, Given extends ArgList, Inside> = { fn: F; given: Given; inside: Inside };

/** A question with a hole for a parameter of a callback: the one at `Place`, of the argument at `Index` of `Given`. */
export type CallbackParameterOf<F, Given extends ArgList, Index, Parameters extends ArgList, Place> = {
  fn: F;
  given: Given;
  index: Index;
  parameters: Parameters;
  place: Place;
};

export type Container = "promise" | "array" | "readonly array";

/** `Value` in each container of `Inside`, the innermost first. */
export type Contained<Inside, Value> = Inside extends [infer Innermost extends Container, ...infer Outer]
  ? Contained<Outer, { promise: Promise<Value>; array: Value[]; "readonly array": readonly Value[] }[Innermost]>
  : Value;

/** `Promise<1>` gives `["promise", 1]` and `1[]` gives `["array", 1]`. A tuple, or a promise with more members, gives `false`. */
export type ContainerOf<Type> = [Type] extends [Promise<infer Value> | readonly (infer Value)[]]
  ? OrElse<
      {
        [Kind in Container]: Identical<Type, Contained<[Kind], Value>> extends true ? [Kind, Value] : never;
      }[Container],
      false
    >
  : false;

/**
 * Whether the compiler confirms that the type in the question's hole is `Guess`, or narrower. `Opaque` keeps the result from
 * being a bare `void`, which would take any result.
 */
export type Confirms<Question, Guess> =
  Question extends ResultOf<infer F, infer Given, infer Inside>
    ? IsAssignable<F, (...args: Given) => Contained<Inside, Guess> | Opaque, Given[number] | Guess>
    : Question extends CallbackParameterOf<infer F, infer Given, infer Index, infer Parameters, infer Place>
      ? TakesCall<F, WithAt<Given, Index, (...args: WithAt<Parameters, Place, Guess>) => never>>
      : never;

export type WithAt<List extends ArgList, Index, Type> = { [K in keyof List]: K extends Index ? Type : List[K] };

/**
 * The fewest members of the union `Pool` that the compiler confirms; `never` if it confirms none.
 * It also infers from a guess, so a type parameter that only the caller can choose confirms even `never`: that is no answer.
 */
export type Narrowest<Question, Pool> =
  Confirms<Question, never> extends true ? never : IfConfirmed<Question, Widest<Needed<Question, Pool>>>;

type IfConfirmed<Question, Guess> = Confirms<Question, Guess> extends true ? Guess : never;

/**
 * The members of `Pool` that the answer cannot do without: with the member and its supertypes taken out, the compiler
 * no longer confirms the pool. For the answer `number`, the pool `1 | number | string` gives `1 | number`.
 */
type Needed<Question, Member, Pool = Member> = Member extends unknown
  ? Confirms<Question, WithoutSupertypes<Pool, Member>> extends true
    ? never
    : Member
  : never;

type WithoutSupertypes<Pool, Member> = Pool extends unknown ? ([Member] extends [Pool] ? never : Pool) : never;

/** The members that no other member covers: `Widest<Date | object | null>` is `object | null`. */
type Widest<Member, All = Member> = Member extends unknown
  ? [Member] extends [Exclude<All, Member>]
    ? never
    : Member
  : never;
