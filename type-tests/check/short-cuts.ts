import type { AreTwins, ShareMember } from "#check/internal/identical-functions.js";
import type { PlainlyFits, PlainlyServes } from "#check/internal/plain-function-fit.js";

// A short cut changes no verdict, so no public type shows whether it is taken. These claims hold each to the cases
// that it is there to speed up.

type Wider = PlainlyServes<(id: string) => 1, (id: string | number) => 1>;
//=> true
type SameOptions = PlainlyFits<[options: { ttl: 1 }], [options: { ttl: number }]>;
//=> true
type KeyIntoRest = PlainlyFits<[options: { ttl: 1 }], { ttl: 1 }[]>;
//=> false
type FromAny = PlainlyServes<(...args: any[]) => any, any>;
//=> false
type FromData = PlainlyServes<string, () => 1>;
//=> false

// Two declarations of one overloaded function are twins, and a type is its own twin without being read.
type Declared = AreTwins<{ (a: 1): 1; (a: 2): 2 }, { (b: 1): 1; (b: 2): 2 }>;
//=> true
type Itself = AreTwins<Date, Date>;
//=> true

declare class Base {
  get(key: string): this;
  put(key: string): void;
}
declare class Derived extends Base {
  more(): void;
}
type Inherited = ShareMember<Base, Derived, "put">;
//=> true
