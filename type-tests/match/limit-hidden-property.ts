import type { Mirror } from "match-args";

// A mirror of a guard hides the source's properties, since removing them would lose the guard.

declare const isDate: Mirror<{ (value: unknown): value is Date; label: string }>;

const hidden = isDate.label;
//=> unknown
const added = Object.assign(isDate, { label: "date" }).label;
//=> string
