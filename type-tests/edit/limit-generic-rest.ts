import type { Extend } from "match-args";

// `Extend` erases a function whose rest is a type parameter.

type Erased = Extend<<A extends unknown[]>(...args: A) => A, [], null>;
//=> (...args: unknown[]) => unknown[] | null
