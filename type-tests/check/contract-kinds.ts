import type { Driver, Implements } from "match-args";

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

// A contract that is a class holds the candidate's constructor.
type Constructor = Implements<new (path: string, mode: 1) => {}, new (path: string) => {}>;
//=> Mismatch<"the constructor, parameter 2 is missing", [expected: 1]>
type NoConstructor = Implements<{ new (path: string): {}; id: 1 }, { id: 1 }>;
//=> Mismatch<"the constructor is missing", [expected: { new (path: string): {}; id: 1; }]>

// A driver for a class must be constructed, and one for a plain object is only its members.
// @ts-expect-error provides no match for the signature 'new
const notAClass: Driver<{ new (path: string): {}; id: 1 }> = { id: 1 };
type Call = { call(key: string | number): void }["call"];
// A contract that is a method's type is compared one way too.
// @ts-expect-error Type 'number' is not assignable to type 'string'
const narrowed: Driver<Call> = (key: string) => {};

// A contract's own call signature is held to the rules too.
type Called = Implements<{ (id: 1, more: 2): 1; id: 1 }, { (id: 1): 1; id: 1 }>;
//=> Mismatch<"the call, parameter 2 is missing", [expected: 2]>
