import type { Combine, OmitOptions, Routed, WithOptions } from "match-args";

type Timeout = { timeout?: number };

type Appended = WithOptions<(host: string, port?: number) => void, Timeout>;
//=> (host: string, port?: number | undefined, options?: { timeout?: number; } | undefined) => void
type PerOverload = WithOptions<{ (fd: number): 1; (path: string, settings: { mode?: 1 }): 2 }, Timeout>;
//=> { (fd: number, options?: { timeout?: number; } | undefined): 1; (path: string, settings: { mode?: 1; timeout?: number; }): 2; }
type StaysOptional = WithOptions<(options?: { mode: 1 }) => void, Timeout>;
//=> (options?: { mode: 1; timeout?: number; } | undefined) => void
type TurnsRequired = WithOptions<(id?: 1, options?: { mode?: 1 }) => void, { token: string }>;
//=> { (options: { mode?: 1; token: string; }): void; (arg0: 1 | undefined, arg1: { mode?: 1; token: string; }): void; }
type OfUnion = WithOptions<(options: { kind: "a"; a: 1 } | { kind: "b" }) => void, Timeout>;
//=> (options: { kind: "a"; a: 1; timeout?: number; } | { kind: "b"; timeout?: number; }) => void
type AfterData = WithOptions<(point: { x: 1 }) => void, Timeout, { lastParameter: "positional" }>;
//=> (point: { x: 1; }, options?: { timeout?: number; } | undefined) => void
type Nullable = WithOptions<(options?: { mode?: 1 } | null) => void, Timeout>;
//=> (options?: { mode?: 1; timeout?: number; } | null | undefined) => void
type Marked = { lastParameter: "options" };
type Shorthand = { (path: string | URL): 1; (path: string, how: "utf8" | { flag?: 1; raw?: 1 }): 2 };
type KeepsShorthand = WithOptions<Shorthand, Timeout, Marked>;
//=> { (path: string | URL, options?: { timeout?: number; } | undefined): 1; (path: string, how: "utf8" | { flag?: 1; raw?: 1; timeout?: number; }): 2; }
type ShorthandHasNoRoom = WithOptions<(how: "utf8" | { flag?: 1 }) => void, { token: string }, Marked>;
//=> (how: { flag?: 1; token: string; }) => void
type OmitsBesideShorthand = OmitOptions<(how?: "utf8" | { flag?: 1; raw?: 1 }) => void, "raw", Marked>;
//=> (how?: "utf8" | { flag?: 1; } | undefined) => void
type NothingAdded = WithOptions<<T>(value: T) => T, {}>;
//=> <T>(value: T) => T
type Conflict = WithOptions<(options: { timeout?: string }) => void, Timeout>;
//=> Mismatch<"option timeout has two types. Make them agree, or use Merge with onConflict", [expected: string, actual: number]>

type Omitted = OmitOptions<{ (fd: number): 1; (path: string, options: { mode: 1; token: string }): 2 }, "token">;
//=> { (fd: number): 1; (arg0: string, arg1: { mode: 1; }): 2; }
type TurnsOptional = OmitOptions<(options: { mode?: 1; token: string }) => void, "token">;
//=> (options?: { mode?: 1; } | undefined) => void
type Emptied = OmitOptions<(id: 1, options?: { a: 1; b: 2 }) => void, "a" | "b">;
//=> (id: 1) => void
type Misspelled = OmitOptions<(options: { mode: 1 }) => void, "mode" | "mood">;
//=> MatchArgsError<"The function has no option mood. Check the name, or set lastParameter to mark the options object.">
declare const quiet: OmitOptions<(options?: { limit?: number; verbose?: boolean }) => void, "verbose">;
// @ts-expect-error 'verbose' does not exist in type
quiet({ verbose: true });

declare function read(path: string, options?: { encoding?: string }): string;
declare function audit(options: { log: string[] }): void;
declare function tick(): void;
type Callees = [typeof read, typeof audit, typeof tick];

function route(path: string, { log, ...rest }: { encoding?: string; log: string[] }): Routed<Callees> {
  return [[path, rest], [{ log }], []];
}
const load: Combine<Callees> = (path, options) => {
  const [forRead, forAudit, forTick] = route(path, options);
  audit(...forAudit);
  tick(...forTick);
  return read(...forRead);
};
//=> (path: string, options: { encoding?: string; log: string[]; }) => string
// @ts-expect-error Expected 2 arguments, but got 1
load("a");
// @ts-expect-error Property 'log' is missing
const misrouted: Routed<Callees> = [["a"], [{}], []];

type OverloadedPrimary = Combine<[{ (fd: number): 1; (path: string): 2 }, typeof audit]>;
//=> { (arg0: number, arg1: { log: string[]; }): 1; (path: string, options: { log: string[]; }): 2; }
type NoHelpers = Combine<[<T>(value: T) => T]>;
//=> <T>(value: T) => T
type Positional = Combine<[typeof read, (id: number) => void]> | Routed<[typeof read, (id: number) => void]>;
//=> MatchArgsError<"A helper may take only an options object, and no `this`. Use Merge to join positional parameters.">
type OverloadedHelper = Combine<[typeof read, { (): 1; (options: { a: 1 }): 2 }]>;
//=> MatchArgsError<"Source 2 is overloaded or a union. Pick one signature, for example with Overload.">
type HelpersClash = Combine<[typeof read, typeof audit, (options: { log: string }) => void]>["types"];
//=> [expected: string[], actual: string]
// @ts-expect-error Source has 0 element(s) but target requires 1
type NoPrimary = Combine<[]>;

function timed<F extends (...args: any[]) => any>(fn: F): WithOptions<F, Timeout> {
  return (...args) => fn(...args);
}
const timedTick = timed(tick);
//=> (options?: { timeout?: number; } | undefined) => void
