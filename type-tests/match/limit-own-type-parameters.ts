import { type Args, matchArgsFF } from "match-args";

// `matchArgsFF` drops a wrapper's own type parameters, and a function over `Args` keeps them.

declare function read(path: string): string;

const dropped = matchArgsFF(read, <T>(path: string): T[] => JSON.parse(read(path)));
//=> (path: string) => unknown[]
const parse = <T>(...args: Args<typeof read>): T[] => JSON.parse(read(...args));
const kept = parse<Date>("days.json");
//=> Date[]
