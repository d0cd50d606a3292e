import type { BodyView, CallerView, Param, WithOptions } from "match-args";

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

interface Named {
  id: 1;
}

// A type without a `Param` keeps its name, alone or in a union with one.
type Beside = BodyView<(port: Port, named: Named) => Named>;
//=> (port: number, named: Named) => Named
type InUnion = BodyView<(either: Port | Named) => void>;
//=> (either: number | Named) => void

// A `Param` whose two sides have different keys is not taken apart as an options object.
type Renamed = Param<{ accepts: { from: string }; becomes: { to: number } }>;
type Whole = CallerView<WithOptions<(settings: Renamed) => void, { ms?: number }>>;
//=> (settings: { from: string; }, options?: { ms?: number; } | undefined) => void
