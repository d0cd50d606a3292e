import type { Every, IsUnion, Not } from "../core/identical.js";
import type { AsRequired, HasKind, HasTrailing, Parameter, Pop } from "./split-parameters.js";
import type { Tail } from "./tuple.js";

/**
 * The argument tuples that together say what `List` says, or a message. There is more than one where a tuple
 * cannot hold the order: an optional parameter before a required one, or after a rest.
 */
export type ArgListsOf<List extends Parameter[]> =
  true extends IsUnion<RestPositions<List>>
    ? "A function can have one rest parameter only. Remove one of them first."
    : Expand<[[[], List]], []>;

type RestPositions<List extends Parameter[]> = {
  [K in keyof List]: List[K]["kind"] extends "rest" ? K : never;
}[number];

/**
 * Every way to call a list, each as a tuple: `(a?, b)` gives `(b)` and `(a, b)`. One that a tuple can hold is left as it is.
 * Each entry of `Queue` holds the parameters that are settled, and those still to look at. A spare first element, which
 * `Tail` takes off again, keeps the label of a leading rest alive.
 */
type Expand<Queue, Found extends unknown[]> = Queue extends [
  [infer Done extends Parameter[], infer Todo extends Parameter[]],
  ...infer Later,
]
  ? IsSettled<Done, Todo> extends true
    ? Expand<Later, [...Found, Tail<Glue<[...Done, ...Todo], [unknown], []>>]>
    : Expand<[...Advance<Done, Todo>, ...Later], Found>
  : Found;

type IsSettled<Done extends Parameter[], Todo extends Parameter[]> =
  HasKind<Todo, "optional"> extends false
    ? true
    : Every<Not<HasKind<Done, "rest"> | HasKind<Todo, "required"> | HasTrailing<Todo>>>;

/**
 * Settles the next parameter. An optional one gives two entries for the queue: a call with it, and a call without.
 * After a rest, the call with it goes first, or a rest of `unknown` would swallow the optional argument.
 */
type Advance<Done extends Parameter[], Todo> = Todo extends [
  infer Head extends Parameter,
  ...infer Rest extends Parameter[],
]
  ? Head["kind"] extends "optional"
    ? HasKind<Done, "rest"> extends true
      ? [[[...Done, AsRequired<Head>], Rest], [Done, FromRequired<Rest>]]
      : [[Done, FromRequired<Rest>], [[...Done, AsRequired<Head>], Rest]]
    : [[[...Done, Head], Rest]]
  : [];

/** A call that leaves out an optional argument also leaves out what follows, up to the next required one. */
type FromRequired<List> = List extends [{ kind: "optional" | "rest" }, ...infer Rest] ? FromRequired<Rest> : List;

/** The slots of a settled list as one tuple, labels kept: `[a: 1]` and `[b?: 2]` give `[a: 1, b?: 2]`. */
type Glue<List, Fixed extends unknown[], Optional extends unknown[]> = List extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? Head["kind"] extends "required"
    ? Glue<Rest, [...Fixed, ...Head["slot"]], Optional>
    : Head["kind"] extends "optional"
      ? Glue<Rest, Fixed, [...Optional, ...Head["slot"]]>
      : Glue<Rest, GlueRest<Fixed, Optional, Head>, []>
  : [...Fixed, ...Optional];

/**
 * `Fixed`, `Optional` and the rest as one tuple. The slot of a rest ends in a required spare element, which makes the
 * optional parameters before it required. So the spare is taken off, and `Partial` makes them optional again.
 */
type GlueRest<Fixed extends unknown[], Optional extends unknown[], Rest extends Parameter> = Optional extends []
  ? Pop<[...Fixed, ...Rest["slot"]]>
  : [...Fixed, ...WithRestOf<Partial<Pop<[...Optional, ...Rest["slot"]]>>, Rest["type"]>];

type WithRestOf<List, Type> = Extract<{ [K in keyof List]: number extends K ? Type : List[K] }, unknown[]>;
