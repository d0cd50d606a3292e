import type { OverloadFits } from "#core/by-position.js";
import type { Read } from "#core/read.js";

type Find = { (): 1; <T>(rows: T[]): 2 };
type Whole = Find extends (rows: string) => any ? true : false;
//=> true
type TakesText = OverloadFits<Find, Read<Find>[1], [string]>;
//=> false
type TakesDates = OverloadFits<Find, Read<Find>[1], [Date[]]>;
//=> true
