import { type Assert, type Compatible, matchArgsFF } from "match-args";

// A limit: a wrapped generic may fail a check without a reason.

declare function first<T>(items: T[]): T;
const wrapped = matchArgsFF(first, (...args) => [first(...args)]);
type Contract = (items: string[]) => number[];

// @ts-expect-error does not satisfy the constraint
type Unexplained = Assert<Compatible<Contract, typeof wrapped>>;

const written: <T>(items: T[]) => T[] = wrapped;
// @ts-expect-error the result does not fit
type Explained = Assert<Compatible<Contract, typeof written>>;
