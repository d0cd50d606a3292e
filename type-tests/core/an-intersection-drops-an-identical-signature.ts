import type { HasSignaturesOf } from "#core/generics.js";

type Verdicts = [HasSignaturesOf<(a: 1) => 1, (b: 1) => 1>, HasSignaturesOf<<T>(a: T) => T, (a: unknown) => unknown>];
//=> [true, false]
