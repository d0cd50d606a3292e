import { expectTypeOf } from "expect-type";
import type { Driver, Implements, Passes, Same, Signatures } from "match-args";

declare const reset: unique symbol;
interface Store {
  readonly name: string;
  put(key: string | number, value: string): void;
  get<T>(key: string | number, fallback: T): T;
  find(id: number): string;
  find(name: string): string;
  has(value: unknown): value is string;
  flush?(hard: boolean): Promise<void>;
  [reset](all: boolean): void;
}

export const memory = {
  name: "memory",
  put(key, value) {
    expectTypeOf([key, value] as const).toEqualTypeOf<readonly [string | number, string]>();
  },
  get(key, fallback) {
    expectTypeOf(key).toEqualTypeOf<string | number>();
    return fallback;
  },
  find: (what: number | string) => String(what),
  has: (value): value is string => typeof value === "string",
  async flush(hard) {
    expectTypeOf(hard).toEqualTypeOf<boolean>();
  },
  [reset](all) {
    expectTypeOf(all).toEqualTypeOf<boolean>();
  },
} satisfies Driver<Store>;
type MemoryFits = Implements<Store, typeof memory>;
//=> true

declare const asDriver: Driver<Store>;
export const asStore: Store = asDriver;
const fallback = asDriver.get("a", new Date());
//=> Date

export const narrow = {
  ...memory,
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  put(key: string, value: string) {},
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  get: <T>(key: string, fallback: T) => fallback,
  // @ts-expect-error Type 'string' is not assignable to type 'number'
  find: (id: number) => "",
  // @ts-expect-error Type 'boolean' is not assignable to type 'true'
  async flush(hard: true) {},
  // @ts-expect-error Type 'boolean' is not assignable to type 'true'
  [reset](all: true) {},
} satisfies Driver<Store>;
// @ts-expect-error Type 'unknown' is not assignable to type 'T'
export const erased = { ...memory, get: (key: string | number, fallback: unknown) => fallback } satisfies Driver<Store>;

type Puts = Pick<Store, "put" | "flush">;
export class Disk implements Driver<Puts> {
  put(key: string | number, value: string): void {}
}
export class Narrow implements Driver<Puts> {
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  put(key: string, value: string): void {}
}

type Fits = [
  Implements<Puts, Disk>,
  Implements<Puts, { put(key: unknown): void }, { allowUnused: true }>,
  Implements<Puts, { put: any; extra: 1 }>,
  Implements<{ join(...parts: string[]): string; sep: string }, typeof import("node:path")>,
  Implements<{ size(): number }, { count: number; size(this: { count: number }): number }>,
  Implements<{ done: (() => void) | null }, { done: null }>,
  Implements<Record<string, (id: number) => void>, { a(id: number): void }>,
][number];
//=> true

type Fails = [
  Passes<Implements<Puts, Narrow>>,
  Passes<Implements<Puts, Disk & { flush(): Promise<void> }>>,
  Passes<Implements<Puts, { put: string }>>,
  Passes<Implements<Puts, { put: Disk["put"] | undefined }>>,
  Passes<Implements<Puts, Partial<Disk>>>,
  Passes<Implements<Puts, Disk | Narrow>>,
  Passes<Implements<Puts, typeof Disk>>,
  Passes<Implements<{ size(): number }, { size(this: Date): number }>>,
  Passes<Implements<Record<string, (id: number) => void>, { a(id: 1): void }>>,
  Passes<Implements<(id: number) => void, (id: 1) => void>>,
  Passes<Implements<{ Type: new (id: number) => Date }, { Type: new (id: string) => Date }>>,
  Passes<Implements<new (id: number) => Date, {}>>,
][number];
//=> false

type EveryFailure = Implements<Store, { name: 1; put(key: string): void; has: Store["has"] }>["members"];
//=> "name" | "put" | "get" | "find" | { [reset]: "fails"; }

// A plain method becomes one plain function type, and `any` stays.
type Rebuilt = Driver<{ put(key: string): 1 }>["put"];
//=> (key: string) => 1
type Untyped = Driver<{ extra: any }>["extra"];
//=> any
type OfAny = Driver<any>;
//=> { [x: string]: any; }

// An overload keeps the `this` that it declares, and one that declares none takes any.
type Mixed = Signatures<Driver<{ at: { (this: Date, unit: 1): 1; (unit: 2): 2 } }>["at"]>;
type Receivers = [Mixed[0]["this"], Mixed[1]["this"]];
//=> [Date, any]
type NoReceiver = ThisParameterType<Driver<{ at(unit: 1): 1 }>["at"]>;
//=> unknown

// A method that would not take its own erased parameters stays as it is declared.
interface Picker {
  pick<T extends object, K extends keyof T>(row: T, key: K, see: (value: T[K]) => void): 1;
}
type AsDeclared = Passes<Same<Picker["pick"], Driver<Picker>["pick"]>>;
//=> true

// A callable contract with properties asks nothing more of its calls.
const counted: Driver<{ (key: string): 1; calls: number }> = Object.assign((key: string) => 1 as const, { calls: 0 });
