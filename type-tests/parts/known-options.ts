import type * as m from "match-args";

// Every type that takes options refuses a key that it does not know, also beside one that it does.

type Fn = (options: { id: 1 }) => void;
type Api = { get: Fn };
interface Same extends m.Mapper {
  output: this["input"];
}

// @ts-expect-error There is no option depe
type WithPromisify = m.Promisify<Fn, { multiArgs: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithWithOptions = m.WithOptions<Fn, { a: 1 }, { lastParameter: "options"; depe: true }>;
// @ts-expect-error There is no option depe
type WithOmitOptions = m.OmitOptions<Fn, "id", { lastParameter: "options"; depe: true }>;
// @ts-expect-error There is no option depe
type WithMerge = m.Merge<[Fn], { positional: "align"; depe: true }>;
// @ts-expect-error There is no option depe
type WithCombine = m.Combine<[Fn], { onConflict: "prefer-last"; depe: true }>;
// @ts-expect-error There is no option depe
type WithRouted = m.Routed<[Fn], { onConflict: "prefer-last"; depe: true }>;
// @ts-expect-error There is no option depe
type WithRemote = m.Remote<Api, { values: Same; depe: true }>;
// @ts-expect-error There is no option depe
type WithMirrorMethods = m.MirrorMethods<Api, { deep: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithAsyncMethods = m.AsyncMethods<Api, { deep: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithMapMethods = m.MapMethods<Api, Same, { deep: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithReshapeMethods = m.ReshapeMethods<Api, m.Shape, { deep: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithMirror = m.Mirror<Fn, { properties: "keep"; depe: true }>;
// @ts-expect-error There is no option depe
type WithMates = m.Mates<{ a: Fn }, { ignoreTypes: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithSame = m.Same<Fn, Fn, { ignoreTypes: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithCompatible = m.Compatible<Fn, Fn, { allowUnused: true; depe: true }>;
// @ts-expect-error There is no option depe
type WithImplements = m.Implements<Api, Api, { allowUnused: true; depe: true }>;
declare const conform: typeof m.conform, fn: Fn;
// @ts-expect-error depe
conform(fn, fn, { allowUnused: true, depe: true });

// Generic code may pass its options on.
type Client<Target extends object, Options extends { deep?: boolean }> = m.AsyncMethods<Target, Options>;
type Deep = Client<{ inner: { get(): 1 } }, { deep: true }>["inner"]["get"];
//=> () => Promise<1>
