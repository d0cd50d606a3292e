import type { Asyncify, Extend, Promisify, Reshape, Shape } from "match-args";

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
