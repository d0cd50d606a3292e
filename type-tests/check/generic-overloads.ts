import type { Compatible, Passes } from "match-args";

// A candidate needs type parameters only where the base's result may depend on them.
type Unused = Compatible<<T>(value: T) => Date, (value: unknown) => Date>;
//=> true
type Used = Compatible<<T>(value: T) => T, (value: any) => any>;
//=> Mismatch<"type parameters or a guard are missing", [expected: <T>(value: T) => T, actual: (value: any) => any]>

// Among overloads that is a guess: a primitive result does not, nor does one that a plain overload has too.
type OfPrimitive = Compatible<{ <T>(value: T): string; (): 1 }, { (value: unknown): string; (): 1 }>;
//=> true
type AsSibling = Compatible<{ <T>(value: T): Date; (): Date }, { (value: unknown): Date; (): Date }>;
//=> true
type OnItsOwn = Compatible<{ <T>(value: T): Date; (): 1 }, { (value: unknown): Date; (): 1 }>;
//=> Mismatch<"overload 1, type parameters or a guard are missing", [expected: (value: unknown) => Date, actual: (value: unknown) => Date]>

// Between two single signatures the compiler decides, whatever the erased types say.
type Keyed = Compatible<(row: { id: 1 }, key: "id") => 1, <T>(row: T, key: keyof T) => 1>;
//=> true
type Echoed = Compatible<<T>(items: T[]) => T[], <T>(value: T) => T>;
//=> true
type Narrowed = Compatible<<T extends string>(value: T) => T, <T extends string>(value: T) => T & string>;
//=> true

// A base that can also be constructed is compared by its calls alone.
type AlsoAClass = Compatible<{ <T>(value: T): T; new (): Date }, <T>(value: T) => T>;
//=> true

// Among overloads, `unknown` inside a promise or an array does not pass for the base's type parameter.
type Listing = { <T>(value: T): T[]; (): void };
type Loading = { get<T>(key: string, fallback: T): Promise<T>; get(key: string): Promise<string> };
type Held = [
  Passes<Compatible<Listing, { <T>(value: T): unknown[]; (): void }>>,
  Passes<Compatible<Listing, { <U>(value: U, more?: 1): U[]; (): void }>>,
  Passes<
    Compatible<Loading["get"], { <T>(key: string, fallback: T): Promise<unknown>; (key: string): Promise<string> }>
  >,
  Passes<Compatible<Loading["get"], { <V>(key: string | 1, fallback: V): Promise<V>; (key: string): Promise<string> }>>,
];
//=> [false, true, false, true]
