import type { OverloadFits } from "#core/by-position.js";
import type { Read } from "#core/read.js";

type Find = { (): 1; <T>(rows: T[]): 2 };
type Whole = Find extends (rows: string) => any ? true : false;
//=> true
type TakesText = OverloadFits<Find, Read<Find>[1], [string]>;
//=> false
type TakesDates = OverloadFits<Find, Read<Find>[1], [Date[]]>;
//=> true

// Two uses of one generic type literal are paired by position too.
type Pair<A, B> = { (value: A): 1; (value: B): 1 };
type Swapped = [
  Pair<1, 2> extends Pair<2, 1> ? true : false,
  Pair<1, 2> extends { (value: 2): 1; (value: 1): 1 } ? true : false,
];
//=> [false, true]
