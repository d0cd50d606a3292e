import type { ArgListsOf } from "#parts/join-parameters.js";
import type { HasTrailing, Split } from "#parts/split-parameters.js";
import type { AfterFirst, CallbacksIn, EqualLists, Flatten, MayBeEmpty, Padded } from "#parts/tuple.js";

type Joined<One, Other> = ArgListsOf<[...Split<One>, ...Split<Other>]>;

type Callbacks = [
  CallbacksIn<[1, (() => 1)?]>,
  CallbacksIn<[any, unknown]>,
  CallbacksIn<[1]>,
  CallbacksIn<[1, ...(() => 2)[]]>,
];
//=> [() => 1, never, never, () => 2]
type Lists = [
  AfterFirst<[1, 2]>,
  AfterFirst<1[]>,
  MayBeEmpty<[1?]>,
  Padded<[1]>,
  Padded<1[]>,
  EqualLists<0, [1], [1]>,
  EqualLists<0, [any], [1]>,
  EqualLists<0, [1] | [2, any], [1] | [2, 3]>,
  EqualLists<0, "a", "b">,
];
//=> [[2], 1[], true, [1, ...undefined[]], 1[], true, false, false, false]
type Splitting = [
  Split<[1, 2?]>[1]["kind"],
  Split<[1, ...2[], 3]>["length"],
  HasTrailing<Split<[...1[], 2]>>,
  HasTrailing<Split<[1, ...2[]]>>,
];
//=> ["optional", 3, true, false]
type Joining = [
  Joined<[1], [2]>,
  Joined<[1?], [2]>["length"],
  Joined<1[], [2?]>[1],
  Joined<[1?], 2[]>["length"],
  Joined<1[], 2[]>,
];
//=> [[[1, 2]], 2, 1[], 1, "A function can have one rest parameter only. Remove one of them first."]
type Flattened = [Flatten<[[1], [2, 3]]>, Flatten<[[1], "why"]>, Flatten<"why">];
//=> [[1, 2, 3], "why", "why"]
type Labelled = Joined<[id: 1], [first: 2, ...rest: 3[]]>;
//=> [[id: 1, first: 2, ...rest: 3[]]]
type LabelledInside = Joined<[id: 1], [...rest: 2[], last: 3]>;
//=> [[id: 1, ...rest: 2[], last: 3]]
