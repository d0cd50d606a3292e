import type { Mapper, MapReturn, Returns } from "match-args";

// A `this` result is no type parameter, so nothing is erased.
interface Chain {
  (): this;
}
type Chained = Returns<Chain>;
//=> Chain

// A result that the caller alone chooses is not guessed from the arguments.
type Chosen = Returns<<T>(id: 1) => T, [1]>;
//=> unknown
type ChosenOrNull = Returns<<T>() => T | null, []>;
//=> unknown

// A result is guessed from an argument, from inside one, or from what a callback returns.
type FromArgument = Returns<<T>(value: T) => T, [1]>;
//=> 1
type FromMember = Returns<<T, K extends keyof T>(from: T, key: K) => T[K], [{ a: 1; b: 2 }, "a"]>;
//=> 1
type FromCallback = Returns<<T>(run: () => Promise<T>) => Promise<T>, [() => Promise<1>]>;
//=> Promise<1>
type InArray = Returns<<T>(value: T) => readonly T[], [1]>;
//=> readonly 1[]

// A conditional result is erased to one branch, and the call may take the other.
type OtherBranch = Returns<<T>(value: T) => T extends string ? number : boolean, [string]>;
//=> number

// Only a generic overload is tried on narrower results, so a mapper that widens strings leaves this source alone.
interface WideningText extends Mapper {
  output: this["input"] extends string ? string : this["input"];
}
declare const mixed: MapReturn<{ <T extends number>(value: T): T; (): string }, WideningText>;
const kept = mixed(1);
//=> 1
