import type { Compatible, Driver, Implements, Same } from "match-args";

// A driver keeps the contract's constructor, and a contract that is only a method is rebuilt as a function.
declare const maker: Driver<{ new (id: 1): Date; kind: "a" }>;
const made = [new maker(1), maker.kind] as const;
//=> readonly [Date, "a"]
interface Store {
  put(key: string): void;
}
// @ts-expect-error Type 'string' is not assignable to type '"a"'
const narrow: Driver<Store["put"]> = (key: "a") => {};
type UnknownMember = Driver<{ extra: unknown }>["extra"];
//=> unknown

// Identical generic functions are the same, also among the members of a union.
type SameUnion = Same<(<T>(value: T) => T) | ((id: 1) => 1), ((id: 1) => 1) | (<U>(other: U) => U)>;
//=> true
type SameBesideProperty = Same<<T>(value: T) => T, { <T>(value: T): T; cache: 1 }>;
//=> true
type OtherTypeParameters = Same<<T>(value: T) => T, (value: unknown) => unknown>;
//=> Mismatch<"type parameters or guards differ", [expected: <T>(value: T) => T, actual: (value: unknown) => unknown]>
type WithoutResults = Same<<T>(value: T) => T, (value: unknown) => unknown, { ignoreReturn: true }>;
//=> Mismatch<"type parameters differ", [expected: <T>(value: T) => T, actual: (value: unknown) => unknown]>

// A call ends in the first overload that surely takes it, even where a later one would serve it.
type Shadowed = Compatible<(day: Date) => 1, { (day: object): 2; (day: Date): 1 }>;
//=> Mismatch<"the result does not fit", [expected: 1, actual: 2]>
// A generic overload may refuse a call that its erased parameters take, so a later one may still serve.
type AfterGeneric = Compatible<
  (day: Date, key: string) => 1,
  { <T>(one: T, other: T): 2; (day: Date, key: string): 1 }
>;
//=> true

// Two members that each return their own object fit, and data is compared as data.
interface Chain {
  add<T>(item: T): Chain;
  size: number;
}
interface OtherChain {
  add<T>(item: T): OtherChain;
  size: string;
}
type OnlyTheData = Implements<Chain, OtherChain>;
//=> Mismatch<"size does not fit", [expected: number, actual: string]>
