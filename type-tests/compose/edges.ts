import type {
  BodyView,
  CallerView,
  Combine,
  FromObject,
  Merge,
  OmitOptions,
  Param,
  Passes,
  Same,
  WithOptions,
} from "match-args";

// A source that cannot be read gives its reason, whichever type meets it.
type AddedToNever = WithOptions<never, { ms: 1 }>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type OmittedFromNever = OmitOptions<never, "ms">;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type MergedWithNever = Merge<[(id: 1) => void, never]>;
//=> MatchArgsError<"The source is never, not a function. Check the type that produced it.">
type FromAny = FromObject<any>;
//=> MatchArgsError<"FromObject cannot list the properties of any or never. Pass an interface or a class.">
type UnionRest = Merge<[(...args: [1] | [2, 2]) => void, (id: 1) => void]>;
//=> MatchArgsError<"Source 1 has a rest parameter that is a union or never. Give it one parameter list.">
type TwoRests = Merge<[(...ids: 1[]) => void, (...names: 2[]) => void], { positional: "align" }>;
//=> Mismatch<"two rest parameters cannot be joined. Give them one type, or remove one", [expected: 1[], actual: 2[]]>
type AfterRest = Merge<[(...args: [...1[], 2]) => void, (id: 1) => void], { positional: "align" }>;
//=> MatchArgsError<"A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'.">

// Adding no key changes nothing, and neither does a helper without options.
declare function first<T>(items: T[], options: { from: 1 }): T;
type NoKeys = Passes<Same<typeof first, WithOptions<typeof first, {}>>>;
//=> true
type Read = { (fd: 1, options: { flag?: 1 }): 1; (path: 2, how: "utf8" | { flag?: 1 }): 2 };
type NoKeysBesideShorthand = WithOptions<Read, {}>;
//=> { (fd: 1, options: { flag?: 1; }): 1; (path: 2, how: { flag?: 1; } | "utf8"): 2; }
type IdleHelper = Combine<[(path: string) => 1, () => void, (options?: { user: string }) => void]>;
//=> (path: string, options?: { user: string; } | undefined) => 1

// Merging gives a new function, even if the first source already has all that it takes.
type NotHandedBack = Merge<[<T>(value: T) => void, () => void]>;
//=> (value: unknown) => void

// `this: void` asks for no receiver.
type Receivers = Merge<[(this: void, id: 1) => void, (this: Date) => void]>;
//=> (this: Date, id: 1) => void

// An optional object that loses a key stays optional, and an overload without the key stays as it is.
type StillOptional = OmitOptions<(options?: { id: 1; ms: 2 }) => void, "ms">;
//=> (options?: { id: 1; } | undefined) => void
type Untouched = OmitOptions<{ (id: 1, options: { ms: 1; id: 1 }): 1; (id: 2, options: { id?: 2 }): 2 }, "ms">;
//=> { (arg0: 1, arg1: { id: 1; }): 1; (id: 2, options: { id?: 2; }): 2; }

// A rest is no options object. Nor is `object`, even when told so, or a date beside a real one.
type OnRest = WithOptions<(...rows: { id: 1 }[]) => void, { ms: 1 }>;
//=> (...args: [...{ id: 1; }[], options: { ms: 1; }]) => void
type OnObject = WithOptions<(value: object) => void, { ms: 1 }, { lastParameter: "options" }>;
//=> (value: object, options: { ms: 1; }) => void
type OnDate = WithOptions<{ (options: { id: 1 }): 1; (at: Date): 2 }, { ms: 1 }>;
//=> { (options: { id: 1; ms: 1; }): 1; (arg0: Date, arg1: { ms: 1; }): 2; }
type OnAny = WithOptions<(value: any) => void, { ms: 1 }>;
//=> (value: any, options: { ms: 1; }) => void

// A caller gives a helper's optional object whole or not at all, in a variable too.
declare const load: Combine<[(options: { path: string }) => 1, (options?: { user: string; role: string }) => void]>;
declare const half: { path: string; user: string };
// @ts-expect-error is not assignable to parameter of type
load(half);
load({ path: "a" });
load({ ...half, role: "admin" });

// A `Param` of `any` is `any`, and a key of the type `any` does not become optional.
type OfAny = BodyView<(value: Param<any>) => void>;
//=> (value: any) => void
type Port = Param<{ accepts: string; becomes: number }>;
type BesideAny = CallerView<(options: { port: Port; extra: any; name: string }) => void>;
//=> (options: { port: string; extra: any; name: string; }) => void

// A `Param` for the options object may be absent, and its keys with one type need no conversion.
type Settings = Param<{ accepts: { host: string; port: string }; becomes: { host: string; port: number } }>;
type ByKey = WithOptions<(settings?: Settings) => void, { ms?: 1 }>;
//=> (settings?: { host: string; port: Param<{ accepts: string; becomes: number; }>; ms?: 1; } | undefined) => void

// Only the part of a type that holds a `Param` is written again: a class beside it stays that class.
declare class Account {
  private secret: 1;
  id: 1;
}
type BesideClass = BodyView<(account: Account, either: Port | Account, all: Account[]) => void>;
//=> (account: Account, either: number | Account, all: Account[]) => void

// The keys of a helper whose options are optional come whole or not at all.
type Audited = Combine<
  [(path: string, options?: { flag?: 1 }) => 1, (options?: { user: string; note: string }) => void]
>;
declare const audited: Audited;
audited("a", { flag: 1 });
audited("a", { user: "b", note: "c" });
// @ts-expect-error Property 'note' is missing
audited("a", { user: "b" });
