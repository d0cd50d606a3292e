import { exec, execFile, spawn } from "node:child_process";
import { readFileSync, stat } from "node:fs";
import { expectTypeOf } from "expect-type";
import { forward, matchArgsFF, matchArgsFM, matchArgsMF, matchArgsMM } from "match-args";

declare function score(a: number, b: number, tag?: string): number;
declare function first<T>(items: readonly T[]): T;
declare function pick<T, K extends keyof T>(from: T, key: K, depth?: number): T[K];
declare function open(fd: number): "fd";
declare function open(path: string, flags?: "r" | "w"): "path";
declare function age(this: Date, unit: "s" | "ms"): number;
declare function when(this: Date, ms: number): 1;
declare function when(this: Date, text: string): 2;
declare class Meter {
  read(channel: number): number;
}

// The three call forms.
const label = matchArgsFF(score, (...args) => String(score(...args)));
//=> (a: number, b: number, tag?: string | undefined) => string
const loose = matchArgsFF(score)((...args: any[]) => args.length);
//=> (a: number, b: number, tag?: string | undefined) => number
const byType = matchArgsFF<typeof score>()((a) => a > 0);
//=> (a: number, b: number, tag?: string | undefined) => boolean

// The wrapper's own parameters never show in the result.
const fewer = matchArgsFF(score, (a: number) => a);
//=> (a: number, b: number, tag?: string | undefined) => number
const wider = matchArgsFF(score, (...args: unknown[]) => args.length);
//=> (a: number, b: number, tag?: string | undefined) => number

// Type parameters.
const later = matchArgsFF(first, async (...args) => first(...args));
//=> <T>(items: readonly T[]) => Promise<T>
const picked = matchArgsFF(pick, (from, key) => [pick(from, key)]);
//=> <T, K extends keyof T>(from: T, key: K, depth?: number | undefined) => T[K][]
const counted = matchArgsFF(pick, (...args: unknown[]) => args.length);
//=> <T, K extends keyof T>(from: T, key: K, depth?: number | undefined) => number
const spelled = matchArgsFF(first, <U>(items: readonly U[]) => new Set(items));
//=> <T>(items: readonly T[]) => Set<T>
declare function apply<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): R;
const variadic = matchArgsFF(apply, (fn, ...args) => [fn(...args)]);
expectTypeOf(variadic(score, 1, 2)).toEqualTypeOf<number[]>();
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
variadic(score, 1, "2");
const annotated = matchArgsFF(first, (items: readonly unknown[]) => items.length);
//=> <T>(items: readonly T[]) => number
const ofCall = matchArgsFF(age.bind(new Date()), (unit: string) => unit);
//=> (unit: "s" | "ms") => string
expectTypeOf(later([1, 2])).toEqualTypeOf<Promise<number>>();
expectTypeOf(picked({ a: 1 }, "a")).toEqualTypeOf<number[]>();

// Overloads.
const opened = matchArgsFF(open, (...args) => forward(open)(...args).length);
//=> { (fd: number): number; (path: string, flags?: "r" | "w" | undefined): number; }
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
opened(3, "r");
const target = matchArgsFF(open, (what) => what);
//=> { (fd: number): string | number; (path: string, flags?: "r" | "w" | undefined): string | number; }
const targetLater = matchArgsFF(open)((what) => typeof what === "string");
//=> { (fd: number): boolean; (path: string, flags?: "r" | "w" | undefined): boolean; }

// Node's own functions.
const size = matchArgsFF(readFileSync, (...args) => forward(readFileSync)(...args).length);
expectTypeOf(size("a", "utf8")).toEqualTypeOf<number>();
const pid = matchArgsFF(spawn, (...args) => forward(spawn)(...args).pid);
expectTypeOf(pid("ls", ["-l"], { stdio: "pipe" })).toEqualTypeOf<number | undefined>();
matchArgsFF(exec, (...args) => forward(exec)(...args))("ls", (_error, out) =>
  expectTypeOf(out).toEqualTypeOf<string>(),
);
matchArgsFF(execFile, (...args) => forward(execFile)(...args))("ls", ["-l"], { cwd: "." });
matchArgsFF(stat, (...args) => forward(stat)(...args))("a", { bigint: true }, (_error, stats) => {
  expectTypeOf(stats.size).toEqualTypeOf<bigint>();
});

// Methods.
const onMeter = matchArgsMM(age, function (this: Meter, ...args) {
  return age.call(new Date(), ...args) > this.read(0);
});
expectTypeOf(onMeter).toEqualTypeOf<(this: Meter, unit: "s" | "ms") => boolean>();
expectTypeOf<ThisParameterType<typeof onMeter>>().toEqualTypeOf<Meter>();
const asMethod = matchArgsFM(open, function (this: Meter, ...args) {
  return this.read(args.length);
});
//=> { (this: Meter, fd: number): number; (this: Meter, path: string, flags?: "r" | "w" | undefined): number; }
const curriedMethod = matchArgsMM(age)(function (this: Meter, unit) {
  return unit;
});
//=> (this: Meter, unit: "s" | "ms") => "s" | "ms"
const genericMethod = matchArgsFM(first, function (this: Meter, ...args) {
  return [first(...args)];
});
//=> <T>(this: Meter, items: readonly T[]) => T[]
const detached = matchArgsMF(age, (...args) => age.call(new Date(), ...args));
//=> (unit: "s" | "ms") => number
const detachedOverloads = matchArgsMF(when, (...args) => forward(when).call(new Date(), ...args));
//=> { (ms: number): 1 | 2; (text: string): 1 | 2; }
const voidThis = matchArgsFF(
  function (this: void, a: 1) {},
  function (this: void) {},
);
//=> (a: 1) => void

// Bad input.
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'SourceFunction<
matchArgsFF("score", () => 1);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'AnyFunction'
matchArgsFF("score");
// @ts-expect-error Type 'number' is not assignable to type 'string'
matchArgsFF(score, (a: string) => a);
// @ts-expect-error Target signature provides too few arguments
matchArgsFF(age.bind(new Date()), (unit: string, extra: number) => extra);
// @ts-expect-error The wrapper must serve every overload of its source…Type 'number' is not assignable to type 'string'
matchArgsFF(open, (path: string) => path);
// @ts-expect-error The wrapper must serve every overload of its source…Type 'number' is not assignable to type 'string'
matchArgsFF(open)((path: string) => path);
// @ts-expect-error is not assignable to…string[]
matchArgsFF(first, (items: readonly string[]) => items);
// @ts-expect-error MatchArgsError<"The source declares `this`, so it is a method. Use the MF or MM form.">
matchArgsFF(age, (unit: string) => unit);
// @ts-expect-error MatchArgsError<"The source declares `this`
matchArgsFM(when);
// @ts-expect-error Type 'MatchArgsError<"The source declares `this`
matchArgsFF<typeof age>()(() => 1);
declare const either: typeof score | typeof open;
// @ts-expect-error Argument of type '(a: number) => number' is not assignable
matchArgsFF(either, (a: number) => a);
declare function method(this: Meter): 1;
// @ts-expect-error MatchArgsError<"The wrapper declares `this`, so it is a method. Use the FM or MM form
matchArgsMF(age, method);
// @ts-expect-error MatchArgsError<"The wrapper declares `this`
matchArgsFF(open, method);
// @ts-expect-error MatchArgsError<"The wrapper declares `this`
matchArgsFF(score)(method);
// @ts-expect-error MatchArgsError<"The wrapper declares `this`
matchArgsFF(score, function (this: Meter, a) {
  return a;
});

// A class method declares no `this`, so the four helpers give it the same calls.
declare const ordinary: Date["setDate"];
const allFour = [
  matchArgsFF(ordinary, () => 1),
  matchArgsFM(ordinary, () => 1),
  matchArgsMF(ordinary, () => 1),
  matchArgsMM(ordinary, () => 1),
] as const;
type ArgsOfAll = Parameters<(typeof allFour)[number]>;
//=> [date: number]
