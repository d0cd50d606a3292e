import type { Read } from "#core/read.js";

type Both = Read<{ <T extends string>(a: T): T; (this: Date): 1 }>;
//=> [{ this: unknown; args: [a: string]; returns: string; }, { this: Date; args: []; returns: 1; }]
