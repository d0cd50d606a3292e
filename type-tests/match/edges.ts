import {
  type Args,
  forward,
  type MatchArgs,
  type MatchArgsFF,
  type MatchArgsFM,
  type MatchArgsMM,
  type Mirror,
  mirror,
} from "match-args";

// `any` stands for a function that takes anything, and `never` for no function at all.
type OfAny = MatchArgs<any, 1>;
//=> (...args: any[]) => 1
type OfNever = MatchArgs<never, 1>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type KeptAny = Mirror<any, { properties: "keep" }>;
//=> (...args: any[]) => any
type KeptNever = Mirror<never, { properties: "keep" }>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">

// A source that already returns the result is handed back under its own name, unless it has properties.
interface Close {
  (fd: number): 1;
}
interface Open {
  (fd: number): 1;
  (path: string): 1;
}
type SamePlain = [MatchArgs<Close, 1>];
//=> [Close]
type SameOverloads = [MatchArgs<Open, 1>];
//=> [Open]
type PlainWithProperty = MatchArgs<{ (fd: number): 1; cache: 2 }, 1>;
//=> (fd: number) => 1
type OverloadsWithProperty = MatchArgs<{ (fd: number): 1; (path: string): 1; cache: 2 }, 1>;
//=> { (fd: number): 1; (path: string): 1; }
type OnlyLastReturnsIt = MatchArgs<{ (fd: number): 2; (path: string): 1 }, 1>;
//=> { (fd: number): 1; (path: string): 1; }

// A method is rebuilt as a function, so that a wrapper with a narrower parameter is refused.
interface Store {
  put(key: string): 1;
}
// @ts-expect-error is not assignable to type '(key: string) => 1'
const narrower: MatchArgs<Store["put"], 1> = (key: "a") => 1;

// A function has no `this`, and a method keeps the wrapper's.
type AsFunction = MatchArgsFF<{ <T>(items: T[]): T; (fd: number): 1 }, () => unknown>;
//=> { (items: unknown[]): unknown; (fd: number): unknown; }
type AsMethod = MatchArgsFM<Open, (this: Date) => 1>;
//=> { (this: Date, fd: number): 1; (this: Date, path: string): 1; }
type FunctionKeepsGenerics = MatchArgsFF<<T>(items: T[]) => void, () => void>;
//=> <T>(items: T[]) => void
type MethodIsRebuilt = MatchArgsMM<<T>(items: T[]) => void, () => void>;
//=> (items: unknown[]) => void

// In generic code, only `properties: "keep"` gives the source's properties.
function cancel<F extends { (): void; cancel(): 1 }>(kept: Mirror<F, { properties: "keep" }>, dropped: Mirror<F>) {
  const cancelled = kept.cancel();
  //=> 1
  // @ts-expect-error Property 'cancel' does not exist
  dropped.cancel();
}

// An `async` wrapper returns a plain promise, so it cannot stand for a source that returns a richer one, or none.
declare function request(url: string): Promise<1> & { abort(): void };
// @ts-expect-error Property 'abort' is missing
mirror(request, async (url: string) => await request(url));
declare function count(url: string): number;
// @ts-expect-error Type 'Promise<number>' is not assignable to type 'number'
mirror(count, async (url: string) => count(url));

// `forward` of `any` takes anything, and of `never` nothing.
const ofAny = forward(null as any);
//=> (...args: any[]) => any
declare const nothing: never;
function unreachable() {
  const ofNever = forward(nothing);
  //=> (...args: never) => never
}

// A union takes only the calls that suit every member.
declare const either: ((id: 1 | 2) => "a") | ((id: 2 | 3) => "b");
const ofUnion = forward(either)(2);
//=> "a" | "b"
// @ts-expect-error is not assignable to parameter
forward(either)(1);

// An overloaded method keeps its `this`.
declare const age: { (this: Date, unit: "s"): 1; (this: Date, digits: number): 2 };
const ofMethod = forward(age);
//=> (this: Date, ...args: [unit: "s"] | [digits: number] | [unit: number | "s"] | [digits: number | "s"]) => 1 | 2

// An abstract class stays abstract, and any other can be constructed from a union of lists.
declare abstract class Figure {
  constructor(side: number);
  constructor(name: string, side: number);
}
declare class Square extends Figure {}
declare const sides: Args<typeof Square>;
// @ts-expect-error Cannot create an instance of an abstract class
new (forward(Figure))(...sides);
const square = new (forward(Square))(...sides);
//=> Square

// A list of arguments may itself be an argument, where an overload takes one.
declare const log: { (value: unknown): 1; (level: 1, value: unknown): 2 };
declare const logged: Args<typeof log>;
const listAsArgument = forward(log)(logged);
//=> 1 | 2
