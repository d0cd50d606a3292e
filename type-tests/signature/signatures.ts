import { expectTypeOf } from "expect-type";
import type { Args, FromSignatures, Signatures } from "match-args";

type Plain = Signatures<() => void>;
//=> [{ this: unknown; args: []; returns: void; }]

// Each of these overloads stops the usual recursive reader.
interface Mixed {
  (a: string): 1;
  <T>(a: T[], b: T): T;
  (a: object): a is Date;
  (a: boolean, b: void): 4;
  (a: bigint, ...ids: readonly string[]): 5;
  (a: symbol): asserts a;
  (...ids: readonly number[]): 7;
}
type MixedAgain = FromSignatures<Signatures<Mixed>>;
//=> { (a: string): 1; (a: unknown[], b: unknown): unknown; (a: object): boolean; (a: boolean, b?: void | undefined): 4; (a: bigint, ...ids: string[]): 5; (a: symbol): void; (...args: readonly number[]): 7; }

// Repeats are counted wherever they stand, even without a parameter to tell them apart.
expectTypeOf<Signatures<{ (): 1; (): 1; (): 1; (a: 1): 2 }>["length"]>().toEqualTypeOf<4>();
expectTypeOf<Signatures<{ (): 1; (a: 1): 2; (): 1; (): 1; (): 1; (): 1; (): 1 }>[1]["returns"]>().toEqualTypeOf<2>();
expectTypeOf<Signatures<typeof Promise.resolve>["length"]>().toEqualTypeOf<3>();

// An intersection would merge these two.
interface Variadic {
  (...args: [key: string, ...ids: string[], done: () => void]): 1;
  (...args: [key: string, ...ids: string[], count: number]): 1;
}
type VariadicAgain = FromSignatures<Signatures<Variadic>>;
//=> { (...args: [key: string, ...ids: string[], done: () => void]): 1; (...args: [key: string, ...ids: string[], count: number]): 1; }

// Nine overloads take the second reader, and eleven cross a block of the builder.
interface Eleven {
  (a: 1): 1;
  (b: 2): 2;
  (c: 3): 3;
  (d: 4): 4;
  (e: 5): 5;
  (f: 6): 6;
  (g: 7): 7;
  (h: 8): 8;
  (i: 9): 9;
  (j: number): 10;
  (k: unknown): 11;
}
declare const eleven: FromSignatures<Signatures<Eleven>>;
//=> { (a: 1): 1; (b: 2): 2; (c: 3): 3; (d: 4): 4; (e: 5): 5; (f: 6): 6; (g: 7): 7; (h: 8): 8; (i: 9): 9; (j: number): 10; (k: unknown): 11; }
const picked = [eleven(1), eleven(9), eleven(10), eleven("a")] as const;
//=> readonly [1, 9, 10, 11]

type Receivers = FromSignatures<Signatures<{ (this: Date): 1; (this: any, a: 1): 2; (b: 2): 3 }>>;
//=> { (this: Date): 1; (this: any, a: 1): 2; (this: unknown, b: 2): 3; }
type OddResults = FromSignatures<Signatures<{ (): never; (a: never): any; (...args: never): unknown }>>;
//=> { (): never; (a: never): any; (...args: never): unknown; }
type OfUnionRest = Signatures<(...args: [a: 1] | [a: 1, b: 2]) => void>[0]["args"];
//=> [a: 1] | [a: 1, b: 2]

// @ts-expect-error Type 'MatchArgsError<"A function is built from a tuple of 1 to 200 signatures
(({}) as FromSignatures<[]>)();
// @ts-expect-error Type 'MatchArgsError<"A function is built from a tuple of 1 to 200 signatures
(({}) as FromSignatures<{ args: []; returns: 1 }[]>)();
// @ts-expect-error Property 'returns' is missing
type Incomplete = FromSignatures<[{ args: [] }]>;

type Again<F extends (...args: never) => unknown> = FromSignatures<Signatures<F>>;
type Instance = Again<{ (a: 1): 1; (b: 2): 2 }>;
//=> { (a: 1): 1; (b: 2): 2; }

type OpenArgs = Args<{ (fd: number): 1; (path: string, flags?: "r"): 2 }>;
//=> [fd: number] | [path: string, flags?: "r" | undefined]
