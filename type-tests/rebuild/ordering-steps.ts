import type { Read } from "#core/read.js";
import type { SignatureList } from "#core/signature.js";
import type { IsTakenEarlier, Literals, Ranked, RankIsUncertain } from "#rebuild/overload-order.js";

// The order in which an edit lists the overloads, each shown by its result.

type ListOf<F> = Extract<Read<F>, SignatureList>;
type Results<List> = { [K in keyof List]: List[K]["returns" & keyof List[K]] };
type Order<F> = Results<Ranked<F, ListOf<F>>>;

// A literal goes first only if that changes some call.
type ByLiteral = [
  Order<{ (a: string): 1; (a: "x"): 2 }>,
  Order<{ (a: number): 1; (a: "x"): 2 }>,
  Order<{ (a: object, b: string): 1; (a: Date, b: "x"): 2 }>,
  Order<{ (this: Date, a: string): 1; (this: 1, a: "x"): 2 }>,
  Order<{ (a: string, ...b: 1[]): 1; (a: "x", ...b: 1[]): 2 }>,
];
//=> [[2, 1], [1, 2], [2, 1], [1, 2], [2, 1]]
type Marks = [Literals<["x"]>, Literals<["x"?]>, Literals<["x" | undefined]>, Literals<[string]>];
//=> [true, true, false, false]

// Beside an overload with a parameter after its rest, one with a rest is taken to be written as a tuple, which has no mark.
type TupleStyle = [
  Order<{ (a: string): 1; (a: "x", ...b: 1[]): 2; (...all: [...1[], 2]): 3 }>,
  Order<{ (a: string, ...b: 1[]): 1; (a: "x"): 2; (...all: [...1[], 2]): 3 }>,
  Order<{ (a: string): 1; (a: "x"): 2; (...all: [...1[], 2]): 3 }>,
];
//=> [[1, 2, 3], [1, 2, 3], [2, 1, 3]]

// An overload that an earlier one covers is taken to come from a later block, unless it is a catch-all.
type ByBlock = [
  Order<{ (a: unknown): 1; (a: string): 2 }>,
  Order<((a: unknown) => 1) & ((a: string) => 2)>,
  Order<{ (a: unknown): 1; (a: string): number }>,
  Order<{ (a: unknown): any; (a: string): 2 }>,
  Order<{ (a: string): 1; (a: "x" | "y"): 2 }>,
  Order<{ (a: string): 1; (b: string): 2 }>,
  Order<{ (...a: 1[]): 1; (...a: never[]): 2; (): 3 }>[0],
];
//=> [[2, 1], [1, 2], [1, number], [2, any], [1, 2], [2, 2], 3]
type Doubts = [
  RankIsUncertain<ListOf<{ (a: string): 1; (a: unknown): 2 }>>,
  RankIsUncertain<ListOf<{ (a: "x"): 1; (a: string): 2 }>>,
  RankIsUncertain<ListOf<{ (...a: 1[]): 1; (...a: 2[]): 2 }>>,
  IsTakenEarlier<[1], ListOf<{ (a: number): 1; (a: 1): 2 }>, 1>,
  IsTakenEarlier<[1], ListOf<{ (a: number): 1; (a: 1): 2 }>, 0>,
];
//=> [true, false, true, true, false]
type FirstArgs<F> = Ranked<F, ListOf<F>> extends [{ args: infer First }, ...unknown[]] ? First : never;
type Edges = [
  Order<{ (a: string): 1; (a: "x", ...b: 1[]): 2 }>,
  Order<{ (a: string): 1; (a: "x"): 2; (a: true): 3 }>,
  Order<{ (a: "x" | "y", b: unknown): 1; (a: "x" | "y", b: string): 2 }>,
  FirstArgs<{ (a: unknown): any; (a: string): any }>,
  IsTakenEarlier<[2], ListOf<{ (a: 1): 1; (a: 2): 2 }>, 1>,
];
//=> [[2, 1], [2, 3, 1], [2, 1], [a: unknown], false]
