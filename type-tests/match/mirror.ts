import { readFile } from "node:fs/promises";
import { expectTypeOf } from "expect-type";
import { type Args, forward, type Mirror, mirror } from "match-args";

declare function score(a: number, b: number): number;
declare function open(fd: number): "fd";
declare function open(path: string, flags?: "r"): "path";
declare function age(this: Date, unit: "s"): number;
declare function wrap<T>(value: T): T[];
declare function wrap<T>(value: T, times: number): Set<T>;
declare function fetchOne(id: number): Promise<number>;
declare function fetchOne(name: string): Promise<string>;
type Debounced = { <T>(value: T): T; cancel(): void };
declare const debounced: Debounced;

type Guard = Mirror<(value: unknown) => value is Date>;
//=> (value: unknown) => value is Date
type Stripped = Mirror<{ (text: string): void; (n: number): 1; cancel(): void }>;
//=> { (text: string): void; (n: number): 1; }
type NotNew = Mirror<{ (): string; new (): Date }>;
//=> () => string
type Peeled = Mirror<(<T>(value: T) => T) & { cancel(): void }>;
//=> <T>(value: T) => T
type Whole = Mirror<Debounced, { properties: "keep" }>;
//=> { <T>(value: T): T; cancel(): void; }
// @ts-expect-error Type '"all"' is not assignable
type BadOption = Mirror<Debounced, { properties: "all" }>;

const read = mirror(readFile, (...args) => forward(readFile)(...args));
expectTypeOf(read("a.txt", "utf8")).toEqualTypeOf<Promise<string>>();
const wrapped = mirror(wrap, (...args) => forward(wrap)(...args));
//=> { <T>(value: T): T[]; <T>(value: T, times: number): Set<T>; }
const awaited = mirror(fetchOne, async (...args) => await forward(fetchOne)(...args));
//=> { (id: number): Promise<number>; (name: string): Promise<string>; }
const short = mirror(open, (what) => (typeof what === "number" ? "fd" : "path"));
//=> { (fd: number): "fd"; (path: string, flags?: "r" | undefined): "path"; }
const method = mirror(age, function (...args) {
  return age.apply(this, args) + this.getTime();
});
//=> (this: Date, unit: "s") => number
const generic = mirror(debounced, (...args) => debounced(...args));
//=> <T>(value: T) => T
// @ts-expect-error Property 'cancel' does not exist
generic.cancel;

// @ts-expect-error Type 'string' is not assignable to type 'number'
mirror(score, () => "no");
// @ts-expect-error Type 'Promise<number>' is not assignable to type 'number'
mirror(score, async () => 1);
// @ts-expect-error is not assignable to type 'string'
mirror(open, (path: string) => "path" as const);
// @ts-expect-error is not assignable to parameter of type
mirror(42, () => 1);

declare const args: Args<typeof open>;
const result = forward(open)(...args);
//=> "fd" | "path"
// @ts-expect-error is not assignable to parameter of type
forward(open)(3, "r");
// @ts-expect-error The 'this' context of type 'void' is not assignable to method's 'this' of type 'Date'
forward(age)("s");

// A source that is only a type.
const ofType = mirror<typeof open>()((...args) => forward(open)(...args))(3);
//=> "fd"

// Two repeats of the first overload leave one account of a wrong wrapper, and not one for each overload.
// @ts-expect-error The last overload gave the following error…Type 'string' is not assignable to type 'number'
mirror(score, () => "no");
