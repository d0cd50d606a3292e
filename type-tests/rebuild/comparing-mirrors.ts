import type { Asyncify, Mirror, Remote } from "match-args";

// The compiler crashes if it pairs the signatures of two uses of one interface, and their numbers differ.

// A generic function that is also a constructor.
type Maker = { <T>(item: T): T[]; <Row extends { id: 1 }>(row: Row, copies: number): Row[]; new (): object };
declare const later: Asyncify<Maker>, far: Remote<{ make: Maker }>, list: Asyncify<ArrayConstructor>;
const made = [later(1), later({ id: 1 }, 2), far.make(1), list(3)] as const;
//=> readonly [Promise<unknown[]>, Promise<{ id: 1; }[]>, Promise<unknown[]>, Promise<any[]>]

// Mirrors with unlike numbers of call signatures, and of construct signatures.
declare const two: Mirror<{ <T>(items: T[]): T; (count: number): 1; tag: 1 }>;
declare const one: Mirror<{ <T>(items: T[]): T; tag: 1 }>;
declare const constructs: Mirror<{ <T>(items: T[]): T; new (): object }>;
export const compared = [two === one, two as typeof one, one === constructs];
export const fewer: typeof one = two;
// @ts-expect-error provides no match for the signature 'new (
export const more: typeof constructs = one;

// The properties that a mirror hides play no part, and its calls do.
export const otherProperty: Mirror<{ <T>(items: T[]): T; size: 2 }> = one;
// @ts-expect-error Type 'T' is not assignable to type 'T[]'
export const otherResult: Mirror<{ <T>(items: T[]): T[]; tag: 1 }> = one;
