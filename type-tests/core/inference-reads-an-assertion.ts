import type { Asserted } from "#core/guard.js";

type Types = [Asserted<(value: unknown) => asserts value is Date>, Asserted<(value: unknown) => void>];
//=> [Date, unknown]
