import type { Identical } from "#core/identical.js";
import type { Read } from "#core/read.js";
import type { AssembleWithLeading } from "#core/write-out.js";

// suites/completions.test.ts has the other half of the assumption: that an editor then offers the keys.
type Put = { (id: 1, tag?: 2): 1; (options: { key: 1 }): 2 };
type Written = AssembleWithLeading<Read<Put>, 1>;
//=> { (arg0: 1, tag?: 2 | undefined): 1; (options: { key: 1; }): 2; }
type IsTheSame = Identical<Written, Put>;
//=> true
