import type { Asyncify, Mapper, MapReturn, WithReturn } from "match-args";

interface Open {
  (fd: number): "fd";
  (path: string, flags?: "r"): "path";
}

type Chained = WithReturn<Open, 1>;
//=> { (fd: number): 1; (path: string, flags?: "r" | undefined): 1; }
type KeepsThis = [WithReturn<(this: Date) => 1, 2>, Asyncify<(this: Date) => 1>];
//=> [(this: Date) => 2, (this: Date) => Promise<1>]
type AlreadySo = WithReturn<<T>(this: Date, a: T, b: T) => 1, 1>;
//=> <T>(this: Date, a: T, b: T) => 1
type OnlyLooksSo = WithReturn<<T>(a: T) => T, unknown>;
//=> (a: unknown) => unknown

type Later = Asyncify<Open>;
//=> { (fd: number): Promise<"fd">; (path: string, flags?: "r" | undefined): Promise<"path">; }
type Flattened = Asyncify<() => PromiseLike<Promise<1>> | 2>;
//=> () => Promise<1 | 2>
type OddResults = Asyncify<{ (): never; (a: 1): any; (a: 2): void; (a: unknown): a is Date }>;
//=> { (): Promise<never>; (a: 1): Promise<any>; (a: 2): Promise<void>; (a: unknown): Promise<boolean>; }
type AlreadyAsync = Asyncify<{ <T>(a: T): Promise<T>; (): Promise<void> }>;
//=> { <T>(a: T): Promise<T>; (): Promise<void>; }
type NoProperties = Asyncify<{ (): Promise<1>; cancel(): void }>;
//=> () => Promise<1>

interface Listed extends Mapper {
  output: this["input"][];
}
interface Unchanged extends Mapper {
  output: this["input"];
}
interface Settled extends Mapper {
  output: Awaited<this["input"]>;
}
type Lists = MapReturn<{ (a: 1): boolean; (a: 2): never; (a: 3): any }, Listed>;
//=> { (a: 1): boolean[]; (a: 2): never[]; (a: 3): any[]; }
type Untouched = MapReturn<<T>(a: T) => T, Unchanged>;
//=> <T>(a: T) => T
type WouldChangeT = MapReturn<<T>(a: T) => T, Settled>;
//=> (a: unknown) => unknown
// @ts-expect-error Mapper
type NoMapper = MapReturn<Open, string>;

// A function that already returns a promise keeps its name.
interface Load {
  (id: 1): Promise<1>;
}
type KeepsName = [Asyncify<Load>];
//=> [Load]
