import type { InferFrom } from "./call-forms.js";
import type { Phase } from "./phase.js";
import type { ArgList } from "./signature.js";

// Assumption: a generic function that is passed for a parameter with one plain signature is instantiated for that
// signature while the call's type arguments are inferred. Afterwards it is checked as the generic function that it is.
//
//   declare function read<Made>(body: (fn: () => TheResult) => Made): Made;
//   read(<R>(fn: () => R) => () => [fn()]) is () => TheResult[]
//
// `infer` would give `() => unknown[]`. Before 5.6 this fails for a body whose type parameters came from its context.

/** Stands for the result of any source. Awaiting it gives the next. */
export interface TheResult {
  readonly "match-args": "the result";
  then(next: (value: TheAwaitedResult) => void): void;
}

export interface TheAwaitedResult {
  readonly "match-args": "the awaited result";
}

export type TheArguments = [{ readonly "match-args": "the arguments" }];

/** A parameter that infers what a body makes of a source of marks, and its other parameters. The body must fit `Proof`. */
export type ReadingBody<Made, Extra extends ArgList, Proof> =
  | InferFrom<Made, (fn: (...args: TheArguments) => TheResult, ...extra: Extra) => Made>
  | { open: never; known: Proof }[Phase<Made>];
