import type { Mapper, Merge } from "match-args";

type Left = (x: number, options?: { limit?: number }) => void;
type Right = (y: string, settings?: { limit?: number; verbose?: boolean }) => Date;

type Both = Merge<[Left, Right]>;
//=> (x: number, y: string, options?: { limit?: number; verbose?: boolean; } | undefined) => Date
type Ordered = Merge<[(a: 1, b?: 2) => 1, (c: 3, ...rest: 4[]) => 2, (d?: 5) => void, (e: 6) => void]>;
//=> (a: 1, c: 3, e: 6, b?: 2 | undefined, d?: 5 | undefined, ...rest: 4[]) => 2
type OneRequiredKey = Merge<[(options?: { a?: 1 }) => void, (options: { b: 2 }) => void]>;
//=> (options: { a?: 1; b: 2; }) => void
type NoRequiredKey = Merge<[(options: { a?: 1 }) => void, (options: { b?: 2 }) => void]>;
//=> (options?: { a?: 1; b?: 2; } | undefined) => void
type RestThenOptions = Merge<[(a: 1, ...ids: 2[]) => void, (options: { b: 2 }) => void]>;
//=> (...args: [a: 1, ...ids: 2[], options: { b: 2; }]) => void
type SharedRest = Merge<[(a: 1, ...ids: 2[]) => void, (b: 3, ...more: 2[]) => void]>;
//=> (a: 1, b: 3, ...ids: 2[]) => void
type Receivers = Merge<[(this: Date) => 1, () => void, (this: RegExp) => void]>;
//=> (this: Date & RegExp) => 1
type Alone = Merge<readonly [<T>(a: T) => T]>;
//=> <T>(a: T) => T
type One = (options: { a: 1 }) => void;
type Ten = [One, One, One, One, One, One, One, One, One, One];
type Sixty = Merge<[...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten]>;
//=> (options: { a: 1; }) => void

type Align = { positional: "align" };
type Twelve<F> = [F, F, F, F, F, F, F, F, F, F, F, F];
type Many<F> = [...Twelve<F>, ...Twelve<F>, ...Twelve<F>, ...Twelve<F>];
type ManyAligned = Merge<[...Many<(a: 1, o: { b: 1 }) => 1>, (a: 1, o: { c: 1 }) => 2], Align>;
//=> (a: 1, o: { b: 1; c: 1; }) => 2
type Aligned = Merge<[(state: { a: 1 }, id: string) => 1, (state: { b: 2 }, id: string, n: number) => 2], Align>;
//=> (state: { a: 1; } & { b: 2; }, id: string, n: number) => 2
type RequiredWins = Merge<[(a?: number, b?: any) => void, (x: 1, y?: 2) => void], Align>;
//=> (a: 1, b?: 2 | undefined) => void
type UnderRest = Merge<[(...all: number[]) => void, (a: 1 | "a", ...more: (2 | "b")[]) => void], Align>;
//=> (a: 1, ...args: 2[]) => void
type Disjoint = Merge<[(a: string) => void, (a: number) => void], Align>;
//=> Mismatch<"parameter 1 has two types that no value fits. Make them agree, or set onConflict", [expected: string, actual: number]>
type DisjointSettled = Merge<[(a: string) => void, (a: number) => void], Align & { onConflict: "prefer-last" }>;
//=> (a: number) => void

type Clash = [(options: { limit: number; a: 1 }) => void, (options: { limit?: string }) => void];
interface Either extends Mapper<[unknown, unknown]> {
  output: this["input"][0] | this["input"][1];
}
type TwoTypes = Merge<[(options: { limit: number }) => void, (options: { limit: string }) => void]>;
//=> Mismatch<"option limit has two types. Make them agree, or use Merge with onConflict", [expected: number, actual: string]>
type TwoKinds = Merge<[(options: { limit: number }) => void, (options: { limit?: number }) => void]>;
//=> Mismatch<"option limit is both required and optional. Make them agree, or use Merge with onConflict", [expected: number, actual: number]>
type First = Merge<Clash, { onConflict: "prefer-first" }>;
//=> (options: { limit: number; a: 1; }) => void
type Last = Merge<Clash, { onConflict: "prefer-last" }>;
//=> (options: { a: 1; limit?: string; }) => void
type Optional = Merge<Clash, { onConflict: "prefer-optional" }>;
//=> (options: { a: 1; limit?: string; }) => void
type NeitherOptional = Merge<
  [(o: { a: 1 }) => void, (o: { a: 2 }) => void],
  { onConflict: "prefer-optional" }
>["types"];
//=> [expected: 1, actual: 2]
type Resolved = Merge<Clash, { onConflict: Either }>;
//=> (options: { a: 1; limit: string | number; }) => void
type ResolvedOptional = Merge<[(o: { a?: 1 }) => void, (o: { a?: 2 }) => void], { onConflict: Either }>;
//=> (o?: { a?: 1 | 2; } | undefined) => void
declare const clash: Merge<Clash>;
// @ts-expect-error Type 'Mismatch<"option limit is both required and optional…[expected: number, actual: string]>
clash({ limit: 1 });

// What counts as the options object.
type NotOptions = Merge<
  [(a: Date) => void, (b: string[]) => void, (c: () => void) => void, (d: { close(): void }) => void]
>;
//=> (a: Date, b: string[], c: () => void, d: { close(): void; }) => void
type Callbacks = Merge<[(options: { onData: (n: number) => void }) => void, (options: { onEnd?: () => void }) => void]>;
//=> (options: { onData: (n: number) => void; onEnd?: () => void; }) => void
type BareCallback = Merge<[(options: { n: 1; onEnd: () => void }) => void, One]>;
//=> (options: { n: 1; onEnd: () => void; a: 1; }) => void
type BesideIndex = Merge<[(options?: Record<string, number>) => void, One]>;
//=> (options: { [x: string]: number; a: 1; }) => void
type Forced = Merge<
  [(point: { x: 1 }) => void, (options: { close(): void }) => void, One],
  { lastParameter: ["positional", "options"] }
>;
//=> (point: { x: 1; }, options: { close: () => void; a: 1; }) => void
type AllPositional = Merge<[(point: { x: 1 }) => void, One], { lastParameter: "positional" }>;
//=> (point: { x: 1; }, options: { a: 1; }) => void

type None = Merge<[]>;
//=> MatchArgsError<"Merge needs at least one source. Pass a tuple such as [typeof first, typeof second].">
type NoTuple = Merge<One[]>;
//=> MatchArgsError<"The sources must be a tuple of fixed length, such as [typeof first, typeof second].">
type Overloaded = Merge<[One, { (a: 1): 1; (b: 2): 2 }]>;
//=> MatchArgsError<"Source 2 is overloaded or a union. Pick one signature, for example with Overload.">
type TwoRests = Merge<[(...a: 1[]) => void, (...b: 2[]) => void]>;
//=> Mismatch<"two rest parameters cannot be joined. Give them one type, or remove one", [expected: 1[], actual: 2[]]>
type NoOrder = Merge<[(a?: 1) => void, One]> | Merge<[(...a: 1[]) => void, Left]>;
//=> MatchArgsError<"No parameter list can hold this order: a required parameter follows an optional one, or optional options follow a rest. Edit a source first.">
type NoPosition = Merge<[(...args: [...a: 1[], b: 2]) => void, One], Align>;
//=> MatchArgsError<"A parameter after a rest has no fixed position, so it cannot be aligned. Use positional: 'concat'.">
// @ts-expect-error Type '"newest"' is not assignable
type NoPolicy = Merge<Clash, { onConflict: "newest" }>;

// "prefer-optional" takes the optional side, whichever that is.
type Earlier = Merge<[(o: { limit?: 1 }) => void, (o: { limit: 2 }) => void], { onConflict: "prefer-optional" }>;
//=> (o?: { limit?: 1; } | undefined) => void
type Later = Merge<[(o: { limit: 1 }) => void, (o: { limit?: 2 }) => void], { onConflict: "prefer-optional" }>;
//=> (o?: { limit?: 2; } | undefined) => void
