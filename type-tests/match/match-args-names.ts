import type { MatchArgs, MatchArgsFF, MatchArgsFM, MatchArgsMM } from "match-args";

// A source that already returns the result is handed back under its own name, unless it has properties.
interface Close {
  (fd: number): 1;
}
interface Open {
  (fd: number): 1;
  (path: string): 1;
}
type SamePlain = [MatchArgs<Close, 1>];
//=> [Close]
type SameOverloads = [MatchArgs<Open, 1>];
//=> [Open]
type PlainWithProperty = MatchArgs<{ (fd: number): 1; cache: 2 }, 1>;
//=> (fd: number) => 1
type OverloadsWithProperty = MatchArgs<{ (fd: number): 1; (path: string): 1; cache: 2 }, 1>;
//=> { (fd: number): 1; (path: string): 1; }
type OnlyLastReturnsIt = MatchArgs<{ (fd: number): 2; (path: string): 1 }, 1>;
//=> { (fd: number): 1; (path: string): 1; }

// A method is rebuilt as a function, so that a wrapper with a narrower parameter is refused.
interface Store {
  put(key: string): 1;
}
// @ts-expect-error is not assignable to type '(key: string) => 1'
const narrower: MatchArgs<Store["put"], 1> = (key: "a") => 1;

// A function has no `this`, and a method keeps the wrapper's.
type AsFunction = MatchArgsFF<{ <T>(items: T[]): T; (fd: number): 1 }, () => unknown>;
//=> { (items: unknown[]): unknown; (fd: number): unknown; }
type AsMethod = MatchArgsFM<Open, (this: Date) => 1>;
//=> { (this: Date, fd: number): 1; (this: Date, path: string): 1; }
type FunctionKeepsGenerics = MatchArgsFF<<T>(items: T[]) => void, () => void>;
//=> <T>(items: T[]) => void
type MethodIsRebuilt = MatchArgsMM<<T>(items: T[]) => void, () => void>;
//=> (items: unknown[]) => void

// Type parameters stay if the source returns just the result already, unless it is a method or a guard, or declares `this`.
interface Searches {
  plain: <T>(items: T[]) => boolean;
  overloaded: { <T>(items: T[]): boolean; (text: string): boolean };
  method<T>(items: T[]): boolean;
  guard: <T>(items: unknown, like: T) => items is T;
  onDate: <T>(this: Date, items: T[]) => boolean;
}
type KeptPlain = MatchArgs<Searches["plain"], boolean>;
//=> <T>(items: T[]) => boolean
declare const keptOverloads: MatchArgs<Searches["overloaded"], boolean>;
const keptOfOverloads = keptOverloads<Date>;
//=> (items: Date[]) => boolean
type WiderResult = MatchArgs<Searches["plain"]>;
//=> (items: unknown[]) => unknown
type OfMethod = MatchArgs<Searches["method"], boolean>;
//=> (items: unknown[]) => boolean
type OfGuard = MatchArgs<Searches["guard"], boolean>;
//=> (items: unknown, like: unknown) => boolean
type OfThis = MatchArgs<Searches["onDate"], boolean>;
//=> (items: unknown[]) => boolean
