import type { Compatible, Implements } from "match-args";

// Which two types a deep check compares, where a member is a union or a call has several parameters.

type Deep = { deep: true };
type Hook = (code: string, id: string) => void;
type Short = (code: string) => void;
interface Wide {
  put(key: string | number): void;
}
interface Narrow {
  put(key: string): void;
}

// A function is paired with the function in a union, even one that it is not assignable to.
type ToFunction = Implements<{ on: { load: Hook | string } }, { on: { load: (code: 1, id: string) => void } }, Deep>;
//=> Mismatch<"on, load, parameter 1 is too narrow", [expected: string, actual: 1]>
type ToBeside = Implements<{ load: Wide["put"] | { id: 1 } }, { load: Narrow["put"] & { id: 1 } }, Deep>;
//=> Mismatch<"load, parameter 1 is too narrow", [expected: string | number, actual: string]>

// An object is paired with the member that takes it.
type ToTaker = Implements<{ load: { order: 1 } | { run: Hook } }, { load: { run: Short } }, Deep>;
//=> Mismatch<"load, run, parameter 2 is missing", [expected: string]>

// If none takes it, it is paired with the only object. Of several, none is picked.
type ToOnlyObject = Implements<{ load: string | { id: 1; run: Hook } }, { load: { run: Hook } }, Deep>;
//=> Mismatch<"load, id is missing", [expected: 1]>
type ToNone = Implements<{ load: string | { a: 1 } | { b: 1 } }, { load: { c: 1 } }, Deep>;
//=> Mismatch<"load does not fit", [expected: string | { a: 1; } | { b: 1; }, actual: { c: 1; }]>

// What a promise or a list holds is reported where it is, and not also as the container.
type InPromise = Implements<{ ready: Promise<{ id: 1 }> }, { ready: Promise<{ id: 2 }> }, Deep>;
//=> Mismatch<"ready, id does not fit", [expected: 1, actual: 2]>

// The caller's object must serve what the candidate asks for, in any parameter.
type InSecond = Compatible<(id: 1, store: Narrow) => void, (id: 1, store: Wide) => void, Deep>;
//=> Mismatch<"parameter 2, put, parameter 1 is too narrow", [expected: string | number, actual: string]>
type InRest = Compatible<(...stores: Narrow[]) => void, (...stores: Wide[]) => void, Deep>;
//=> Mismatch<"parameter 1, put, parameter 1 is too narrow", [expected: string | number, actual: string]>

// A parameter that only one side has is not entered.
type OnlyTaken = Compatible<(id: 1) => void, (id: 1, store?: Wide) => void, Deep>;
//=> true
type OnlyPassed = Compatible<(id: 1, store: Narrow) => void, (id: 1) => void, Deep & { allowUnused: true }>;
//=> true

// Nothing is looked for inside `any` or `unknown`.
type InsideTop = Implements<
  { a: { store: Wide }; b: { store: unknown } },
  { a: { store: any }; b: { store: Narrow } },
  Deep
>;
//=> true

// The compiler has fitted a generic result to the call, so its erased type is not held against it.
type Vouched = Compatible<(id: string) => { id: string }, <T>(id: T) => { id: T }, Deep>;
//=> true

// A deep check pairs a function with the callable member of a union.
type Transform = (code: string, id: string) => string;
type InUnion = Implements<
  { hooks: { load: Transform | { handler: Transform } } },
  { hooks: { load: (code: string) => string } },
  { deep: true }
>;
//=> Mismatch<"hooks, load, parameter 2 is missing", [expected: string]>
