import type { ReadPlain } from "#core/plain.js";

type Verdicts = [
  ReadPlain<(a: 1) => 1>["plain"],
  ReadPlain<<T>(a: T) => T>["plain"],
  ReadPlain<{ (): 1; (): 1 }>["plain"],
];
//=> [true, false, false]
