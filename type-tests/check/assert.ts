import type { Assert, Compatible, Implements } from "match-args";

type Holds = Assert<Compatible<(id: string) => void, (id: string | number) => void>>;
//=> true

// A check that has collapsed to `any` or `never` does not pass.
// @ts-expect-error Type 'any' does not satisfy the constraint 'never'
type OfAny = Assert<any>;
type OfNever = Assert<never>;
//=> MatchArgsError<"The check is never, which no constraint can refuse. Test that Passes<Check> is true instead.">

// The causes of several failures are given as the type expected, one after the other.
type Missing<Keys extends string> = Implements<Record<Keys, 1>, {}>;
// @ts-expect-error does not satisfy the constraint '"… is missing; … is missing"'
type Two = Assert<Missing<"a" | "b">>;

// From seven on they are a property's name, which the compiler does not cut short.
// @ts-expect-error Property '"… is missing; … is missing"' is missing in type
type Seven = Assert<Missing<"a" | "b" | "c" | "d" | "e" | "f" | "g">>;

// The list stops at sixty.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
// @ts-expect-error is missing; and more
type SixtyFour = Assert<Missing<`k${Digit}${Digit}`>>;
