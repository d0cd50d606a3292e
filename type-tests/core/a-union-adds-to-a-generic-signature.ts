import type { JoinedWith } from "#core/joined-overloads.js";

declare const first: JoinedWith<<T>(items: T[]) => T, (items: unknown, limit?: number) => null>;
const day = first([new Date()], 1);
//=> Date | null
