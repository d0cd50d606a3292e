import type { InferFrom, NoSubtype } from "./call-forms.js";
import type { Phase } from "./phase.js";
import type { AnyFunction, ArgList } from "./signature.js";

// Assumption: a generic function that is passed for a parameter with one plain signature is instantiated for that
// signature while the call's type arguments are inferred. Afterwards it is checked as the generic function that it is.
//
//   declare function read<Made>(wrapper: (fn: () => AnyResult) => Made): Made;
//   read(<R>(fn: () => R) => () => [fn()]) is () => AnyResult[]
//
// `infer` would give `() => unknown[]`. Before 5.6 this fails for a wrapper whose type parameters came from its context.
//
// The types below are placeholders. They show in a wrapper's hover, so they are named to read as its type parameters.

/** Stands for the result of any source. It is a promise, so that a wrapper which wants one can be read too. */
export interface AnyResult extends Promise<AwaitedResult> {
  readonly "match-args": "the result";
}

export interface AwaitedResult {
  readonly "match-args": "the awaited result";
}

/** A rest of these stands for the arguments of any source. */
export interface AnyArgument {
  readonly "match-args": "the arguments";
}

export interface AnyThis {
  readonly "match-args": "the receiver";
}

type AnySource = (this: AnyThis, ...args: AnyArgument[]) => AnyResult;

/**
 * A parameter that infers a wrapper's signature for `AnySource`, and takes the wrapper if it fits `Proof`. `Input` collects
 * what the wrapper asks of its source, and stays `unknown` if that is a bare type parameter.
 */
export type ReadingWrapper<Input, Extra extends ArgList, Output, Proof> =
  InferFrom<Output, (fn: AnySource & Input, ...extra: Extra) => Output> | Proving<Output, Proof>;

/** The same for a wrapper whose source comes after one other parameter, of the type `First`. */
export type ReadingSecond<First, Input, Extra extends ArgList, Output, Proof> =
  InferFrom<Output, (first: First, fn: AnySource & Input, ...extra: Extra) => Output> | Proving<Output, Proof>;

// The compiler's first pass skips the wrapper, and leaves `Output` as `never`.
// `NoSubtype` makes the compiler try the readings in the order in which they are listed.
type Proving<Output, Proof> = {
  open: never;
  known: ([Output] extends [never] ? AnyFunction : Proof) & NoSubtype;
}[Phase<Output>];
