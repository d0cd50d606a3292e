import type { AnyFunction, RemoveArg } from "match-args";
import type { Concat } from "#core/concat.js";
import type { ContainerOf, ResultOf } from "#core/confirm.js";
import type { Read } from "#core/read.js";
import type { AddResult, Edit, EditEach, SetResult, SetThis } from "#rebuild/edit.js";
import type { BestGuess, ConfirmedResult, HintsIn } from "#rebuild/generic-result.js";
import type { HasFixedResults } from "#rebuild/hand-back.js";
import type { BuildEdited, Rebuild } from "#rebuild/rebuild.js";
import type { CallsOf } from "#rebuild/without-properties.js";

// Asking the compiler for a result, and deciding whether a source may be handed back.

type Fixed<F> = HasFixedResults<F, Read<F>>;
type Guess<F, Given extends unknown[], Erased, Hints> = BestGuess<ResultOf<F, Given, []>, Erased, Hints>;
type Same = <T>(value: T) => T;
type Named = { id: 1 };
interface Pipeline extends Edit {
  newResult: this["returns"];
  recursive: true;
}
type Method = { put(key: string): 1 }["put"];
type IsHandedBack<Result> = ((key: "a") => 1) extends Result ? true : false;

type Containers = [
  ContainerOf<any>,
  ContainerOf<never>,
  ContainerOf<Promise<1>>,
  ContainerOf<Promise<1> & Named>,
  ContainerOf<readonly 1[]>,
  ContainerOf<[1]>,
];
//=> [false, false, ["promise", 1], false, ["readonly array", 1], false]
type Hints = [
  HintsIn<[unknown, 1]>,
  HintsIn<[any, 1]>,
  Extract<HintsIn<[() => Promise<1>]>, number>,
  Extract<HintsIn<[{ a: 1; b: 2 }, "a"]>, number>,
];
//=> [1, 1, 1, 1]
type Guesses = [
  Guess<Same, [1], unknown, 1>,
  Guess<Same, [1], any, 1>,
  Guess<Same, [1], string, 1>,
  Guess<Same, [{ id: 1 }], Named, { id: 1 }>,
  Guess<<T>() => T | null, [], unknown, 1>,
  Guess<Same, [Date], 1 | 2, never>,
  Guess<Same, [{ id: 1 }], { id: 1; size?: 1 }, { id: 1 }>,
];
//=> [1, 1, string, Named, unknown, 1 | 2, { id: 1; size?: 1; }]
type FixedResults = [
  Fixed<<T>(value: T) => Date>,
  Fixed<Same>,
  Fixed<{ <T>(value: T): 1; (): 1 }>,
  Fixed<{ <T>(value: T): Date; (): Date }>,
  Fixed<(value: unknown) => asserts value>,
  Fixed<object>,
];
//=> [true, false, true, false, false, false]
type Edits = [
  EditEach<"why", SetThis<1>>,
  Rebuild<Same, AddResult<null>>,
  Rebuild<any, SetResult<1>>,
  Rebuild<object, SetResult<1>>,
  IsHandedBack<Rebuild<Method, AddResult<1>>>,
  IsHandedBack<Rebuild<Method, Pipeline>>,
];
//=> ["why", (value: unknown) => unknown, (...args: any[]) => 1, MatchArgsError<"The source has no call signature. Pass a function type.">, true, false]
type Calls = [
  CallsOf<any>,
  IsHandedBack<CallsOf<Method & Named>>,
  keyof CallsOf<Same & Named>,
  keyof CallsOf<{ (): 1; id: 1 }>,
  keyof CallsOf<{ <T>(a: T): T; id: 1 }>,
];
//=> [(...args: any[]) => any, true, never, never, "id"]
type OfNever = Rebuild<never, SetResult<1>>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">

// A conditional result is erased to one branch, and the call may take the other.
type OtherBranch = ConfirmedResult<<T>(value: T) => T extends string ? number : boolean, [string]>;
//=> number

// Only a generic overload is tried on narrower results.
interface WideningText extends Edit {
  newResult: this["returns"] extends string ? string : this["returns"];
}
declare const mixed: Rebuild<{ <T extends number>(value: T): T; (): string }, WideningText>;
const kept = mixed(1);
//=> 1

// A type that users implement is the source only if that asks no more of them than the built type does.
type ToImplement<F> = Rebuild<F, SetResult<1> & { implemented: true }>;
type Implemented = [
  keyof ToImplement<{ (): 1; size: 1 }>,
  IsHandedBack<ToImplement<{ put(key: string): 1; put(key: string, value: 1): 1 }["put"]>>,
];
//=> [never, true]

// After an edit of the parameters the source cannot judge a call, so there is no fallback overload.
interface Prepending extends Edit {
  newArgs: [id: 1, ...this["args"]];
}
type Overloads = Read<Rebuild<<T>(from: T, key: keyof T) => 1, Prepending>>["length"];
//=> 1

// A function that cannot be read gives the same message before and after an edit, and is not handed back for that.
type Times<Base extends object, Steps> = Steps extends [0, ...infer Left] ? Times<Concat<Base, Base>, Left> : Base;
type TooMany = RemoveArg<Extract<Times<(id: 1) => 1, [0, 0, 0, 0, 0, 0, 0, 0]>, AnyFunction>, 0>;
//=> MatchArgsError<"The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need.">

// Dropping the properties reports what is no function, and leaves them on a function that cannot be read.
type CallsOfNever = CallsOf<never>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type CallsOfObject = CallsOf<Named>;
//=> MatchArgsError<"The source has no call signature. Pass a function type.">
type KeptOnTooMany = keyof CallsOf<Concat<Named, Times<(id: 1) => 1, [0, 0, 0, 0, 0, 0, 0, 0]>>>;
//=> "id"
type Unbuilt = BuildEdited<Named, "why", SetThis<1>>;
//=> MatchArgsError<"why">
