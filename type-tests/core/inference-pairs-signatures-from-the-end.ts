import type { Count } from "#core/count.js";

type Counts = [Count<() => 1>, Count<{ (): 1; (): 1; (): 1 }>];
//=> [1, 3]
