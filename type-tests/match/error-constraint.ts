import type { MatchArgs } from "match-args";

// A source that may be `undefined` is a constraint error.

type Hooks = { stop?(code: number): void };

// @ts-expect-error does not satisfy the constraint 'AnyFunction'
type Wrong = MatchArgs<Hooks["stop"]>;
type Right = MatchArgs<NonNullable<Hooks["stop"]>>;
//=> (code: number) => unknown
