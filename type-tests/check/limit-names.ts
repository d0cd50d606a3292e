import type { Same } from "match-args";

// No check can see that two parameters have swapped their names.

type Swapped = Same<(from: string, to: string) => void, (to: string, from: string) => void>;
//=> true
