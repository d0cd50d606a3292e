import type { Args, Asyncify, Extend, PrependArgs, Promisify, Reshape, Shape } from "match-args";

// `never` is no function, and `any` stands for one that takes anything.
interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
type ExtendedNever = Extend<never, [id: 1]>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type ReshapedNever = Reshape<never, Listed>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type AsyncNever = Asyncify<never>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type AsyncAny = Asyncify<any>;
//=> (...args: any[]) => Promise<any>
type PromisifiedAny = Promisify<any>;
//=> (...args: any[]) => Promise<any>

// A function that already returns a promise keeps its name.
interface Load {
  (id: 1): Promise<1>;
}
type AlreadyAsync = [Asyncify<Load>];
//=> [Load]

// The error names the kind of callback that is missing. A last parameter that is `any` or no function is no callback.
type NoCallback = Promisify<(id: 1) => void, { errorFirst: false }>;
//=> MatchArgsError<"No overload ends in a callback, so there is nothing to promisify. Use Asyncify to wrap the result.">
type EndsInAny = Promisify<(done: any) => void, { errorFirst: false }>;
//=> MatchArgsError<"No overload ends in a callback, so there is nothing to promisify. Use Asyncify to wrap the result.">
type UnknownError = Promisify<(done: (error: unknown, size: 1) => void) => void>;
//=> () => Promise<1>

// A rest in front of an optional parameter cannot simply be spread.
type RestInFront = PrependArgs<(id?: 1) => void, [...flags: 2[]]>;
//=> { (...args: [...2[], id: 1 | undefined]): void; (...args: 2[]): void; }

// Past a rest parameter there is no gap, so an `unknown` is allowed there. A parameter after a rest has no position.
type OverRest = Parameters<Extend<(...ids: number[]) => void, [unknown, unknown, third?: 3]>>;
//=> [number?, number?, third?: 3, ...number[]]
type AfterRest = Extend<(...args: [...1[], 2]) => void, [id: 1]>;
//=> MatchArgsError<"A parameter after a rest has no fixed position, so nothing can be laid over it. Use AppendArgs.">
type NoCommonValue = Extend<(id: 1) => void, [id: 2]>;
//=> MatchArgsError<"No value fits both a parameter and the type that is laid over it. To replace a type, use SetArg.">

// Extending twice keeps the labels of the longer of the source and the first addition.
declare const longerSource: Extend<Extend<<T>(item: T, limit?: number) => T, [unknown]>, [unknown, other?: 1]>;
const sourceLabels = longerSource<Date>;
//=> (item: Date, limit?: 1 | undefined) => Date
declare const longerAddition: Extend<Extend<<T>(item: T) => T, [unknown, limit?: number]>, [unknown, other?: 1]>;
const additionLabels = longerAddition<Date>;
//=> (item: Date, limit?: 1 | undefined) => Date

// An output with overloads keeps the source's `this`, unless it declares its own.
interface Twice extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & (() => 0);
}
type KeptThis = Reshape<(this: Date, id: 1) => 1, Twice>;
//=> { (this: Date, id: 1): 1; (this: Date): 0; }
interface TwiceOnRegExp extends Shape {
  output: ((this: RegExp, ...args: this["args"]) => this["returns"]) & ((this: RegExp) => 0);
}
type OwnThis = Reshape<(this: Date, id: 1) => 1, TwiceOnRegExp>;
//=> { (this: RegExp, id: 1): 1; (this: RegExp): 0; }

// In generic code the result follows the input: the source's own, what its promise holds, or `unknown`.
interface FromPromise extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  output: (...args: this["args"]) => this["returns"][];
}
interface FromList extends Shape {
  input: (...args: this["args"]) => this["returns"][];
  output: (...args: this["args"]) => this["returns"];
}
interface WithoutFirst extends Shape {
  input: (first: Date, ...args: this["args"]) => this["returns"];
  output: (...args: this["args"]) => this["returns"];
}
function inGenericCode<F extends (day: Date) => Promise<1>, G extends () => 1[]>(
  own: Reshape<F, Listed>,
  awaited: Reshape<F, FromPromise>,
  item: Reshape<G, FromList>,
  shorter: Reshape<F, WithoutFirst>,
  args: Args<F>,
  none: Args<G>,
) {
  const promises: Promise<1>[] = own(...args);
  const values: 1[] = awaited(...args);
  const unknownItem = item(...none);
  //=> unknown
  // @ts-expect-error is not assignable to parameter of type
  shorter(...args);
}

// An addition that is empty leaves generic code the source's own arguments, and any other is asked for.
function extendedInGenericCode<F extends (id: number) => 1>(
  same: Extend<F, [], undefined>,
  narrowed: Extend<F, [id: 1]>,
  args: Args<F>,
) {
  same(...args);
  // @ts-expect-error is not assignable to parameter of type
  narrowed(...args);
}
