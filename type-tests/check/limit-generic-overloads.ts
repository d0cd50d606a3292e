import type { Compatible, Passes, Same } from "match-args";

// Among overloads, `Compatible` misses a looser generic result, and `Same` does not.

type Base = { <T>(value: T): T[]; (): void };
type Looser = { <T>(value: T): unknown[]; (): void };
type Verdicts = [Passes<Compatible<Base, Looser>>, Passes<Same<Base, Looser>>];
//=> [true, false]
