import type { Assemble } from "#core/assemble.js";

type Built = Assemble<[{ this: unknown; args: [a: 1]; returns: 1 }, { this: unknown; args: []; returns: 2 }]>;
//=> { (a: 1): 1; (): 2; }
