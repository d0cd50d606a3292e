import type { CallsOnly, WithoutPropertyPart } from "#core/properties.js";

type Peeled = WithoutPropertyPart<(<T>(a: T) => T) & { cancel(): void }>;
//=> <T>(a: T) => T
declare const veiled: CallsOnly<{ <T>(a: T): T; cancel(): void }>;
const parts = [veiled(new Date()), veiled.cancel] as const;
//=> readonly [Date, unknown]
