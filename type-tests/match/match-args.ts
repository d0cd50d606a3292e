import type { Args, MatchArgs, MatchArgsFF, MatchArgsFM, MatchArgsMF, MatchArgsMM } from "match-args";
import { forward } from "match-args";

declare function score(a: number, b: number, tag?: string): number;
declare function first<T>(items: readonly T[]): T;
declare function open(fd: number): "fd";
declare function open(path: string, flags?: "r" | "w"): "path";
declare function age(this: Date, unit: "s" | "ms"): number;

const typed: MatchArgs<typeof score, string> = (...args) => String(score(...args));
//=> (a: number, b: number, tag?: string | undefined) => string
const checked = ((a, b) => a > b) satisfies MatchArgs<typeof score>;
//=> (a: number, b: number) => boolean
const overloaded: MatchArgs<typeof open, number> = (...args: Args<typeof open>) => forward(open)(...args).length;
//=> { (fd: number): number; (path: string, flags?: "r" | "w" | undefined): number; }
type Default = MatchArgs<typeof age>;
//=> (unit: "s" | "ms") => unknown
// @ts-expect-error Type 'string' does not satisfy the constraint 'AnyFunction'
type NotAFunction = MatchArgs<string>;

// The short cut for one signature must not take these for one.
type Subsumed = MatchArgs<{ (a: "x"): string; (a: string): string }, 1>;
//=> { (a: "x"): 1; (a: string): 1; }
type Repeated = MatchArgs<{ (): any; (): any }, 1>;
//=> { (): 1; (): 1; }
type AfterNever = MatchArgs<{ (a: 1): never; (b: 2): unknown }, 1>;
//=> { (a: 1): 1; (b: 2): 1; }

// An unchanged signature is handed back; one that only reads as unchanged is not.
type Kept = MatchArgs<<T>(a: T, b: T) => number, number>;
//=> <T>(a: T, b: T) => number
type KeptOverloads = MatchArgs<{ <T>(a: T, b: T): void; (): void }, void>;
//=> { <T>(a: T, b: T): void; (): void; }
type GenericResult = MatchArgs<typeof first>;
//=> (items: readonly unknown[]) => unknown
type GenericResults = MatchArgs<{ <T>(a: T): Promise<T>; (): Promise<unknown> }, Promise<unknown>>;
//=> { (a: unknown): Promise<unknown>; (): Promise<unknown>; }
type Guard = MatchArgs<(a: unknown) => a is Date, boolean>;
//=> (a: unknown) => boolean
type Assertions = [MatchArgs<(a: unknown) => asserts a, void>, MatchArgs<(a: unknown) => asserts a is Date, void>];
//=> [(a: unknown) => void, (a: unknown) => void]
type SameButThis = [MatchArgs<typeof age, number>, MatchArgs<{ (this: Date): 1; (a: 1): 1 }, 1>];
//=> [(unit: "s" | "ms") => number, { (): 1; (a: 1): 1; }]
declare class Meter {
  read(channel: string | number): number;
}
// @ts-expect-error Type 'number' is not assignable to type 'string'
const narrower: MatchArgs<Meter["read"], number> = (channel: string) => channel.length;
type SameButProperty = MatchArgs<{ (a: 1): 1; cancel(): void }, 1>;
//=> (a: 1) => 1

type FF = MatchArgsFF<typeof first<1>, () => 2>;
//=> (items: readonly 1[]) => 2
type FM = MatchArgsFM<typeof open, (this: RegExp) => 2>;
//=> { (this: RegExp, fd: number): 2; (this: RegExp, path: string, flags?: "r" | "w" | undefined): 2; }
type MF = MatchArgsMF<typeof age, (unit: string) => 2>;
//=> (unit: "s" | "ms") => 2
type MM = MatchArgsMM<typeof age, (this: RegExp) => 2>;
//=> (this: RegExp, unit: "s" | "ms") => 2
type SourceIsMethod = MatchArgsFF<typeof age, () => 2>;
//=> MatchArgsError<"The source declares `this`, so it is a method. Use the MF or MM form.">
type WrapperIsMethod = MatchArgsMF<typeof age, (this: Date) => 2>;
//=> MatchArgsError<"The wrapper declares `this`, so it is a method. Use the FM or MM form, or remove its `this`.">
type WrongArguments = MatchArgsFF<typeof open, (path: string) => 2>;
//=> MatchArgsError<"The wrapper cannot take the source's arguments. Give it the parameter `...args: Args<Source>`.">
