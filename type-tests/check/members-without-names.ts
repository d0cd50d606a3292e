import type { Implements } from "match-args";

// What only the compiler refuses is named once, and what it accepts is not named.
interface Unindexed {
  new (): {};
  id: 1;
}
type NoNumberIndex = Implements<{ [index: number]: 1 }, Date>;
//=> Mismatch<"[number] is missing. Declare the index signature", [expected: 1]>
type NoStringIndex = Implements<{ new (): {}; [key: string]: 1 }, Unindexed>;
//=> Mismatch<"[string] is missing. Declare the index signature", [expected: 1]>
declare class Guarded {
  private secret: 1;
  [index: number]: 1;
}
type NoPrivate = Implements<Guarded, { [index: number]: 1 }>;
//=> Mismatch<"a private or protected member is missing. Extend the contract's class", [expected: Guarded, actual: { [index: number]: 1; }]>

// A well-known symbol is listed by its name.
type BySymbol = Implements<{ [Symbol.iterator](id: 1): 1; id: 1 }, { [Symbol.iterator](): 1 }>["members"];
//=> "id" | "[Symbol.iterator]"
