import type { Implements } from "match-args";

// Two members that each return their own object fit, and data is compared as data.
interface Chain {
  add<T>(item: T): Chain;
  size: number;
}
interface OtherChain {
  add<T>(item: T): OtherChain;
  size: string;
}
type OnlyTheData = Implements<Chain, OtherChain>;
//=> Mismatch<"size does not fit", [expected: number, actual: string]>

// A method that returns its own object must do so as the contract does: at once, or in a promise.
interface Linked {
  next(): Linked;
}
interface Late {
  next(): Promise<Late>;
}
type Promised = Implements<Linked, Late>;
//=> Mismatch<"next, the result does not fit", [expected: Linked, actual: Promise<Late>]>

// Only a method that returns the contract itself may return the candidate.
interface Dated {
  at(): Date;
}
interface Itself {
  at(): Itself;
}
type NotAChain = Implements<Dated, Itself>;
//=> Mismatch<"at, the result does not fit", [expected: Date, actual: Itself]>
