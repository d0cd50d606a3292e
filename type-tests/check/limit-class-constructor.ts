import type { Driver, Implements } from "match-args";

// The compiler compares a class's constructor both ways, so only `Implements` sees that one was narrowed.

declare class Wide {
  constructor(id: string | number);
}
declare class Narrow {
  constructor(id: string);
}
export const missed: Driver<typeof Wide> = Narrow;
type Caught = Implements<typeof Wide, typeof Narrow>;
//=> Mismatch<"the constructor, parameter 1 is too narrow", [expected: string | number, actual: string]>
