import type { ArgListsOf } from "#parts/join-parameters.js";
import type { Parameter, Split } from "#parts/split-parameters.js";
import type { Aligned } from "#rebuild/edits/align.js";
import type { Mapper } from "#rebuild/edits/mapper.js";

interface Clashing extends Mapper {
  output: "clash";
}
type Over<
  One,
  Other,
  Both = Aligned<Extract<Split<One>, Parameter[]>, Extract<Split<Other>, Parameter[]>, Clashing>,
> = Both extends Parameter[] ? ArgListsOf<Both>[0] : Both;

type Types = [
  Over<[1], [any]>,
  Over<[any], [1]>,
  Over<[undefined], [undefined]>,
  Over<[undefined], [unknown]>,
  Over<[1?], [2?]>,
];
//=> [[1], [1], [undefined], [undefined], "clash"]
type Twins = Over<[{ id: 1 }], [{ id: 1 }]>;
//=> [{ id: 1; }]
type WithRests = [Over<[1], number[]>, Over<number[], [1]>];
//=> [[1, ...number[]], [1, ...number[]]]
