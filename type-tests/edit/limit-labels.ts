import type { Asyncify } from "match-args";

// A limit: what an edited function does not show.

type Lone = Asyncify<(...ids: string[]) => void>;
//=> (...args: string[]) => Promise<void>
type Named = Asyncify<(first: string, ...ids: readonly string[]) => void>;
//=> (first: string, ...ids: string[]) => Promise<void>
