import type { Implements } from "match-args";

// A deep check gives up on a member that has too many places below it. Places that are plainly fine do not count, so each
// of these finds the one mistake beside 250 of them.

type Digit = 0 | 1 | 2 | 3 | 4;
type Keys = `k${Digit}${Digit}${Digit}${0 | 1}`;
type Wide = { hook: { load(id: string | number): void } };
type Narrow = { hook: { load(id: string): void } };
type Beside<Wanted, Offered> =
  Implements<{ all: Wanted & Wide }, { all: Offered & Narrow }, { deep: true }> extends {
    "match-args mismatch": infer Message;
  }
    ? Message
    : "nothing found";

type Unknowns = Beside<Record<Keys, unknown>, { [Key in Keys]: { id: Key } }>;
//=> "all, hook, load, parameter 1 is too narrow"
type Primitives = Beside<Record<Keys, string>, { [Key in Keys]: Key }>;
//=> "all, hook, load, parameter 1 is too narrow"
type Twins = Beside<{ [Key in Keys]: (id: Key) => void }, { [Key in Keys]: (key: Key) => void }>;
//=> "all, hook, load, parameter 1 is too narrow"

// Places that do differ count, and past the bound the compiler alone compares them.
type Differing = Beside<{ [Key in Keys]: (id: Key) => void }, { [Key in Keys]: (id: Key | 1) => void }>;
//=> "nothing found"

// The count runs over all levels but the first: 24 objects fit in it once, and not twice.
type Some = `k${0 | 1 | 2 | 3}${Digit | 5}`;
type Layer<Id, Next> = { [Key in Some]: { id: Id; key: Key } } & { next: Next };
type Once = Beside<{ a: Layer<number, {}> }, { a: Layer<1, {}> }>;
//=> "all, hook, load, parameter 1 is too narrow"
type Found<Wanted extends object, Offered extends object> =
  Implements<Wanted, Offered, { deep: true }> extends true ? false : true;
type TwiceBelow = Found<
  { all: Layer<number, Layer<string, { a: Wide }>> },
  { all: Layer<1, Layer<"a", { a: Narrow }>> }
>;
//=> false
type OnceBelow = Found<Layer<number, Layer<string, { a: Wide }>>, Layer<1, Layer<"a", { a: Narrow }>>>;
//=> true

// An object with many generic methods looks like a library's, and is not entered. Inherited ones and data do not count.
type Nine = "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i";
type Generic = { [Key in Nine]: <T>(key: Key, value: T) => T };
type Inherited = Beside<Generic, Generic>;
//=> "all, hook, load, parameter 1 is too narrow"
type Data = Beside<Record<Nine, { id: number }>, Record<Nine, { id: 1 }>>;
//=> "all, hook, load, parameter 1 is too narrow"
type Untyped = Beside<Record<Nine, any>, Record<Nine, { id: 1 }>>;
//=> "all, hook, load, parameter 1 is too narrow"

// Only the member with too many places is given up. The search goes on in the others.
type BesideVast = Found<
  { vast: { [Key in Keys]: (id: Key) => void }; small: Wide },
  { vast: { [Key in Keys]: (id: Key | 1) => void }; small: Narrow }
>;
//=> true
