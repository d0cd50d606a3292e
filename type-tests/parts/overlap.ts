import type { IsCoveredBy, MayOverlap, MayOverlapPooled } from "#parts/overlap.js";

type ByLength = [
  MayOverlap<[1], [1, 2?]>,
  MayOverlap<[1], [1, undefined]>,
  MayOverlap<[1], [1, ...2[]]>,
  MayOverlap<[1, 2], [1, ...2[]]>,
  MayOverlap<[1, 3], 1[]>,
];
//=> [true, false, true, true, false]
type ByValue = [
  MayOverlap<[1], [number]>,
  MayOverlap<[1], [2]>,
  MayOverlap<[{ a: 1 }], [() => 1]>,
  MayOverlap<[{ a: 1 }], [() => 1], false>,
  MayOverlap<[1, 2?], [1]>,
  MayOverlap<[1], [1 | 2, (1 | 2)?]>,
];
//=> [true, false, true, false, true, true]

// A call that ends early fits both, whatever they take after that.
type ByEnding = [
  MayOverlap<[string?], number[]>,
  MayOverlap<[1, string?], [1, ...number[]]>,
  MayOverlap<[string], number[]>,
  MayOverlap<[1], [1, 2, ...unknown[]]>,
  MayOverlap<[...1[], 2], [...1[], 2]>,
];
//=> [true, true, false, false, true]
type Pooled = [
  MayOverlap<[1, 2], [1, 3] | [2, 2]>,
  MayOverlapPooled<[1, 2], [1, 3] | [2, 2]>,
  MayOverlapPooled<[1, 2], [1, 3] | [2, 3]>,
  MayOverlap<[string], [{ a: 1 }]>,
];
//=> [false, true, false, false]

// `any` is assignable to a parameter that takes less, and a literal with one more key is refused.
type Covered = [
  IsCoveredBy<[1], [number]>,
  IsCoveredBy<[number], [1]>,
  IsCoveredBy<[any], [unknown]>,
  IsCoveredBy<[never], [1]>,
  IsCoveredBy<[any[]], [1[]]>,
  IsCoveredBy<[{ a: 1 }], [object]>,
  IsCoveredBy<[{ a: 1; b: 1 }], [{ a: 1 }]>,
  IsCoveredBy<[{ a: 1 }], [{ a: number }]>,
  IsCoveredBy<[1, ...any[]], 1[]>,
];
//=> [true, false, true, false, false, true, false, true, false]

// The search ends where both lists have run out of parameters of their own, and is then in doubt.
type PastTheEnd = MayOverlap<[1], [1, unknown, ...unknown[]]>;
//=> true
