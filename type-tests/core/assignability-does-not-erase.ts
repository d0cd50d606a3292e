import type { TakesCall } from "#core/fallback-overload.js";

type Query = <I>(values: I extends (infer Each)[] ? Each[] : never) => void;
type Seen = [Parameters<Query>, TakesCall<Query & ((a: 1, b: 2) => void), [number[]]>, TakesCall<Query, [number]>];
//=> [[values: never], true, false]
