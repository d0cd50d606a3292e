import type { BodyView, CallerView, Merge, Param, WithOptions } from "match-args";

type Port = Param<{ accepts: string; becomes: number }>;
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

// "prefer-optional" takes the optional side, whichever that is.
type Earlier = Merge<[(o: { limit?: 1 }) => void, (o: { limit: 2 }) => void], { onConflict: "prefer-optional" }>;
//=> (o?: { limit?: 1; } | undefined) => void
type Later = Merge<[(o: { limit: 1 }) => void, (o: { limit?: 2 }) => void], { onConflict: "prefer-optional" }>;
//=> (o?: { limit?: 2; } | undefined) => void

// The keys that erasing lets a generic parameter have do not become options.
type Generic = WithOptions<<T extends { id: 1 }>(row: T) => void, { ms: number }>;
//=> (row: { id: 1; ms: number; }) => void
