import type { Identical } from "#core/identical.js";

type Verdicts = [Identical<{ a: 1 }, { a: 1 }>, Identical<{ a: any }, { a: 1 }>];
//=> [true, false]
