import type { ReadConstructors } from "#core/read-constructors.js";

type Both = ReadConstructors<{ new (a: 1): Date; new (): RegExp }>;
//=> [{ this: unknown; args: [a: 1]; returns: Date; }, { this: unknown; args: []; returns: RegExp; }]
