import type { readFileSync } from "node:fs";
import type { readFile } from "node:fs/promises";
import type {
  BodyView,
  CallerView,
  Combine,
  FromObject,
  Merge,
  OmitOptions,
  Param,
  Routed,
  WithOptions,
} from "match-args";
import { z } from "zod";

// The guess is made once for a function.
declare const retried: WithOptions<typeof readFile, { retries?: number }>;
const texts = [
  retried("a", { encoding: "utf8", retries: 1 }),
  retried("a", "utf8"),
  retried("a", "utf8", { retries: 1 }),
] as const;
//=> readonly [Promise<string>, Promise<string>, Promise<string>]
declare const signed: WithOptions<typeof readFileSync, { token: string }>;
const required = [signed("a", { encoding: "utf8", token: "t" }), signed("a", "utf8", { token: "t" })] as const;
//=> readonly [string, string]
// @ts-expect-error No overload matches this call
signed("a", "utf8");
declare const unsignalled: OmitOptions<typeof readFile, "signal">;
const kept = [unsignalled("a", { encoding: "utf8" }), unsignalled("a", "utf8")] as const;
//=> readonly [Promise<string>, Promise<string>]
// @ts-expect-error 'signal' does not exist in type
unsignalled("a", { encoding: "utf8", signal: AbortSignal.abort() });
type Read = { (fd: number, options?: { signal?: 1 }): 1; (path: string, how: "utf8" | { signal?: 1 }): 2 };
declare const emptied: OmitOptions<Read, "signal">;
const stillPassed = [emptied("a", {}), emptied("a", "utf8")] as const;
//=> readonly [2, 2]
// @ts-expect-error Type 'number' is not assignable to type 'never'
emptied("a", { signal: 1 });
type NoWitness = WithOptions<(how: "utf8" | { flag?: 1 }) => void, { ms?: 1 }>;
//=> (how: "utf8" | { flag?: 1; }, options?: { ms?: 1; } | undefined) => void

// Discriminated unions.
type Source = { kind: "file"; path: string } | { kind: "url"; url: string };
type Tuned = { kind: "file"; mode?: 1 } | { kind: "url"; proxy?: 2 };
type Merged = Merge<[(source: Source) => 1, (tuning: Tuned) => void]>;
//=> (source: { kind: "file"; path: string; mode?: 1; } | { kind: "url"; url: string; proxy?: 2; }) => 1
type Combined = Combine<[(id: 1, source: Source) => 1, (source: Source) => void]>;
//=> (id: 1, source: Source) => 1
type Unmatched = Merge<[(source: Source) => 1, (source: { kind: "file" }) => void]>;
//=> Mismatch<"option kind has two types. Make them agree, or use Merge with onConflict", [expected: "url", actual: "file"]>
type Made = FromObject<Source>;
//=> (options: { kind: "file"; path: string; } | { kind: "url"; url: string; }) => void
declare const byKind: FromObject<Source, [kind: "kind"]>;
byKind("url", { url: "u" });
// @ts-expect-error is not assignable to parameter of type
byKind("file", { url: "u" });

// Combine.
type Audit = (options?: { user: string; role: string }) => void;
type OnlyOptional = Combine<[(path: string) => 1, Audit]>;
//=> (path: string, options?: { user: string; role: string; } | undefined) => 1
declare const among: Combine<[(path: string, options?: { limit?: number }) => 1, Audit]>;
const wholeOrAbsent = [among("a"), among("a", { limit: 1 }), among("a", { limit: 1, user: "u", role: "r" })] as const;
//=> readonly [1, 1, 1]
// @ts-expect-error is not assignable to parameter of type
among("a", { user: "u" });
type Both = [(x: number, options?: { flag?: boolean }) => 1, (options: { flag: boolean }) => void];
type Settled = [Combine<Both, { onConflict: "prefer-first" }>, Combine<Both, { onConflict: "prefer-last" }>];
//=> [(x: number, options?: { flag?: boolean; } | undefined) => 1, (x: number, options: { flag: boolean; }) => 1]
type Routes = Routed<Both, { onConflict: "prefer-last" }>[1];
//=> [options: { flag: boolean; }]
type SharesThis = Combine<[(this: Date, id: 1) => 1, (this: Date, options: { a: 1 }) => void]>;
//=> (this: Date, id: 1, options: { a: 1; }) => 1
type OtherThis = Combine<[(this: Date) => 1, (this: RegExp) => void]>;
//=> MatchArgsError<"A helper may take only an options object, and no `this`. Use Merge to join positional parameters.">

// A key beside an index signature.
declare const beside: WithOptions<(headers: Record<string, string>) => 1, { token?: string }>;
beside({ accept: "a", token: "t" });
type Unpassable = WithOptions<(headers: Record<string, string>) => 1, { timeout?: number }>;
//=> Mismatch<"option timeout does not fit the index signature beside it. Widen that, or use another parameter", [expected: string, actual: number]>

// Schemas.
const port = z.number().default(80);
type Listen = (options: { host: string; port: Param<typeof port> }) => void;
type Defaulted = [CallerView<Listen>, BodyView<Listen>];
//=> [(options: { host: string; port?: number | undefined; }) => void, (options: { host: string; port: number; }) => void]
type DeclaredOptional = BodyView<(options: { port?: Param<typeof port> }) => void>;
//=> (options: { port: number; }) => void
const Settings = z.object({ host: z.string(), port, size: z.string().transform(Number) });
type Connect = WithOptions<(id: 1, settings: Param<typeof Settings>) => void, { retries?: number }>;
declare const connect: CallerView<Connect>;
connect(1, { host: "a", size: "1", retries: 1 });
// @ts-expect-error Type 'number' is not assignable to type 'string'
connect(1, { host: "a", size: 1 });
type Body = BodyView<Connect>;
//=> (id: 1, settings: { host: string; port: number; size: number; retries?: number; }) => void
type Fewer = BodyView<OmitOptions<(settings: Param<typeof Settings>) => void, "host" | "size">>;
//=> (settings: { port: number; }) => void

// Standard Schema makes `types` optional.
type Untyped = {
  "~standard": { version: 1; vendor: "own"; validate(value: unknown): { value: number } | { issues: [] } };
};
type Inferred = [CallerView<(port: Param<Untyped>) => void>, BodyView<(port: Param<Untyped>) => void>];
//=> [(port: unknown) => void, (port: number) => void]
