import type { ArgToThis, ThisToArg, WithoutThis, WithThis } from "match-args";

type Added = WithThis<{ (a: 1): 1; (this: RegExp, b: 2): 2 }, Date>;
//=> { (this: Date, a: 1): 1; (this: Date, b: 2): 2; }
type AlreadyThere = WithThis<<T>(this: Date, a: T) => T, Date>;
//=> <T>(this: Date, a: T) => T
type Removed = WithoutThis<{ (this: Date, a: 1): 1; (this: any, b: 2): 2 }>;
//=> { (a: 1): 1; (b: 2): 2; }
type NeverThere = WithoutThis<<T>(a: T) => a is T & Date>;
//=> <T>(a: T) => a is T & Date

type Moved = ThisToArg<{ (this: Date, n?: number): 1; (this: RegExp, first: 1, ...more: string[]): 2 }>;
//=> { (self: Date, n?: number | undefined): 1; (self: RegExp, first: 1, ...more: string[]): 2; }
type Given = ThisToArg<(n: number) => 1, RegExp>;
//=> (self: RegExp, n: number) => 1
type Undeclared = ThisToArg<(n: number) => 1>;
//=> (self: unknown, n: number) => 1

type Back = ArgToThis<{ (self: Date, n?: number): 1; (self?: RegExp): 2; (...all: string[]): 3 }>;
//=> { (this: Date, n?: number | undefined): 1; (this: RegExp | undefined): 2; (this: string, ...args: string[]): 3; }
type RoundTrip = ArgToThis<ThisToArg<(this: Date, n: number) => 1>>;
//=> (this: Date, n: number) => 1
type NoParameter = ArgToThis<() => 1>;
//=> MatchArgsError<"The function has no parameter that could become `this`. Use WithThis to add one.">
type Occupied = ArgToThis<(this: Date, other: RegExp) => 1>;
//=> MatchArgsError<"The function already declares `this`, which would be lost. Apply WithoutThis first.">
