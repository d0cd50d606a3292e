import type { Promisify } from "match-args";

// `Promisify` keeps an optional parameter before the callback optional.

type Done = (error: Error | null, row: Date) => void;
type Risky = Promisify<(id: number, options?: object, done?: Done) => void>;
//=> (id: number, options?: object | undefined) => Promise<Date>
type Safe = Promisify<(id: number, options: object | undefined, done: Done) => void>;
//=> (id: number, options: object | undefined) => Promise<Date>
