import type { OmitOptions, WithOptions } from "match-args";

// An optional object that loses a key stays optional, and an overload without the key stays as it is.
type StillOptional = OmitOptions<(options?: { id: 1; ms: 2 }) => void, "ms">;
//=> (options?: { id: 1; } | undefined) => void
type Untouched = OmitOptions<{ (id: 1, options: { ms: 1; id: 1 }): 1; (id: 2, options: { id?: 2 }): 2 }, "ms">;
//=> { (arg0: 1, arg1: { id: 1; }): 1; (id: 2, options: { id?: 2; }): 2; }

// A rest is no options object. Nor is `object`, even when told so, or a date beside a real one.
type OnRest = WithOptions<(...rows: { id: 1 }[]) => void, { ms: 1 }>;
//=> (...args: [...{ id: 1; }[], options: { ms: 1; }]) => void
type OnObject = WithOptions<(value: object) => void, { ms: 1 }, { lastParameter: "options" }>;
//=> (value: object, options: { ms: 1; }) => void
type OnDate = WithOptions<{ (options: { id: 1 }): 1; (at: Date): 2 }, { ms: 1 }>;
//=> { (options: { id: 1; ms: 1; }): 1; (arg0: Date, arg1: { ms: 1; }): 2; }
type OnAny = WithOptions<(value: any) => void, { ms: 1 }>;
//=> (value: any, options: { ms: 1; }) => void

// The keys that erasing lets a generic parameter have do not become options.
type Generic = WithOptions<<T extends { id: 1 }>(row: T) => void, { ms: number }>;
//=> (row: { id: 1; ms: number; }) => void
