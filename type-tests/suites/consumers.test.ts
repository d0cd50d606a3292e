import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { COMPILERS } from "../tools/harness/compilers.js";
import { consumer } from "../tools/harness/consumer.js";
import { errorsOf } from "../tools/harness/programs.js";
import { settingsFor } from "../tools/harness/settings.js";
import { projectFiles, writeFiles } from "../tools/harness/workspace.js";

const home = consumer();
const overloads = Array.from({ length: 25 }, (_, n) => `declare function many(kind${n}: ${n}): "r${n}";`).join("\n");

// Nothing here is annotated, so the compiler has to write every type out.
const LIBRARY = `
import { conform, defineWrapper, forward, matchArgsFF, matchArgsFM, matchArgsMM, mirror } from "match-args";
import type * as m from "match-args";
${overloads}
declare function first<T>(items: T[]): T;
declare function make<T>(): T;
type Fn = (...args: never) => unknown;
export interface Service { many: typeof many; get<T>(fallback: T): T; put(key: string | number): void; size: number }

export const counted = matchArgsFF(many, (...args) => args.length > 0);
export const mirrored = mirror(many, (...args) => forward(many)(...args));
export const later = matchArgsFF(first, async (...args) => first(...args));
export const method = matchArgsMM(many, function (this: Date) { return this.getTime(); });
export const forwarded = forward(many);
export const curried = matchArgsFM(many);
export const held = conform<Service["put"]>();
export const remote = make<m.AsyncMethods<Service>>();
export const remoteMany = remote.many;
export const local = make<m.MirrorMethods<Service>>();
export const call = make<m.Dispatch<Service>>();
export const driver = make<m.Driver<Service>>();
export const driverGet = driver.get;
export const literal = { put(key) { return void key; } } satisfies m.Driver<Pick<Service, "put">>;
export const edited = make<m.AppendArgs<typeof many, [done: () => void]>>();
export const merged = make<m.Merge<[(a: 1, o: { x: 1 }) => void, (o: { y: 2 }) => Date]>>();
export const weak = make<m.WithOptions<(o?: { a?: 1 }) => Date, { b?: 2 }>>();
export const passes = make<m.Implements<{ flush?(): void }, {}>>();
export const failed = make<m.RemoveArg<() => void, 0>>();
export const verdict = make<m.Compatible<(a: 1) => void, () => void>>();
export interface Later extends m.Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
export interface Prefs { get<K extends "a" | "b">(key: K): { a: 1; b: 2 }[K]; load<T>(path: string): T }
export const deferring = defineWrapper<Later>((fn) => async (...args) => fn(...args));
export const timing = defineWrapper((fn, _label: string) => (...args) => fn(...args));
export const deferredMany = deferring(many);
export const veiled = make<m.Mirror<{ <T>(value: T): T; (): void; size: number }>>();
export const forwardedFirst = forward(first);
export const queried = make<m.Asyncify<{ <I = any[]>(values: I extends (infer E)[] ? E[] : never): 1; (): 2 }>>();
export const api = make<m.Remote<{ prefs: Prefs }>>();
export const apiGet = api.prefs.get;
export const apiLoad = api.prefs.load;
export const promised = make<m.Promisify<(done: (error: Error | null, value: Date) => void) => void>>();
export function deferred<F extends Fn>(fn: F) { return deferring(fn); }
export function checking<F extends Fn, T extends object>() {
  return make<[m.Compatible<F, F>, m.Same<F, F>, m.Implements<T, T>, m.Mates<{ one: F; other: F }>]>();
}
export function driving<T extends object>(target: T) { return make<m.Driver<T>>(); }
export function logged<F extends Fn>(fn: F) { return mirror(fn, (...args) => forward(fn)(...args)); }
export function described<F extends Fn>(fn: F) { return matchArgsFF(fn, (...args) => String(args)); }
export function asMethod<F extends Fn>(fn: F) { return matchArgsMM(fn, function (this: Date) { return 1; }); }
export function asynced<F extends Fn>(fn: F) { return make<m.Asyncify<F>>(); }
export function proxied<T extends object>(target: T) { return make<m.AsyncMethods<T>>(); }
`;

// A module that never imports the package itself must be able to pass its types on.
const RELAY = `import { logged, remote, failed } from "./library.js";
export const again = { logged, remote, failed };`;

const USER = `
import * as library from "./out/library.js";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...equal: Equal<Actual, Expected> extends true ? [] : [0]) => void;
declare function open(fd: number): "fd";
declare function open(path: string): "path";

is<boolean>()(library.counted(0));
is<"r24">()(library.mirrored(24));
is<Promise<Date>>()(library.later([new Date()]));
is<Date>()(library.curried(() => new Date())(3));
is<Promise<"r12">>()(library.remote.many(12));
is<Promise<"r0">>()(library.remoteMany(0));
is<"r7">()(library.call("many", 7));
is<Date>()(library.driverGet(new Date()));
is<"r20">()(library.edited(20, () => {}));
is<Date>()(library.merged(1, { x: 1, y: 2 }));
is<Date>()(library.weak({ a: 1, b: 2 }));
const passes: true = library.passes;
is<"fd">()(library.logged(open)(1));
is<Promise<"fd">>()(library.asynced(open)(1));
is<string>()(library.described(open)(1));
is<Promise<"path">>()(library.deferring(open)("a"));
is<"fd">()(library.timing(open, "a")(1));
is<Promise<"r3">>()(library.deferredMany(3));
is<Date>()(library.veiled(new Date()));
is<Date>()(library.forwardedFirst([new Date()]));
is<Promise<1>>()(library.queried([1]));
is<Promise<2>>()(library.apiGet("b"));
is<Promise<Date>>()(library.apiLoad<Date>("a"));
is<Promise<Date>>()(library.promised());
is<Promise<"fd">>()(library.deferred(open)(1));
is<"r1">()(library.driving(library.local).many(1));
library.held((key) => void key);
// @ts-expect-error no such overload
library.counted(25);
// @ts-expect-error the parameter is missing
library.held(() => {});
`;

const SETUPS = {
  "node16, ESM": { type: "module", options: { module: "node16" } },
  "node16, CommonJS": { type: "commonjs", options: { module: "node16" } },
  "nodenext, verbatimModuleSyntax": { type: "module", options: { module: "nodenext", verbatimModuleSyntax: true } },
  bundler: { type: "module", options: { module: "esnext", moduleResolution: "bundler" } },
  "strict off": { type: "module", options: { strict: false } },
};

for (const compiler of COMPILERS) {
  for (const [name, { type, options }] of settingsFor(compiler, Object.entries(SETUPS))) {
    test(`TypeScript ${compiler}, ${name}: a library emits declarations that its users can use`, () => {
      const manifest = { "package.json": JSON.stringify({ type }) };
      const common = { ...options, lib: ["es2022"], skipLibCheck: false, skipDefaultLibCheck: true };
      const emit = { ...common, skipLibCheck: true, noEmit: false, declaration: true, outDir: "out" };
      rmSync(join(home, "out"), { recursive: true, force: true });
      writeFiles(home, { ...projectFiles({ "library.ts": LIBRARY, "relay.ts": RELAY }, emit), ...manifest });
      assert.deepEqual(errorsOf(compiler, home), []);
      const emitted = readFileSync(join(home, "out/library.d.ts"), "utf8");
      assert.doesNotMatch(emitted, /node_modules|elided/);
      // A curried helper that repeats a test for each overload costs every user of the library seconds.
      assert.ok(emitted.length < 55_000, `${emitted.length} characters`);
      writeFiles(home, { ...projectFiles({ "user.ts": USER }, common), ...manifest });
      assert.deepEqual(errorsOf(compiler, home), []);
    });
  }

  test(`TypeScript ${compiler}: JavaScript with JSDoc`, () => {
    const script = `
      import { matchArgsFF } from "match-args";
      /** @param {number} a @param {string} [tag] */
      const score = (a, tag) => a + (tag?.length ?? 0);
      const label = matchArgsFF(score, (...args) => String(score(...args)));
      /** @type {import("match-args").Asyncify<typeof score>} */
      const later = async (...args) => score(...args);
      /** @type {[string, Promise<number>]} */
      export const results = [label(1, "a"), later(1)];
      label("1");
      later(1, 2);`;
    writeFiles(home, projectFiles({ "script.js": script }, { allowJs: true, checkJs: true }));
    assert.deepEqual(errorsOf(compiler, home), [
      "script.js:10 TS2345: Argument of type 'string' is not assignable to parameter of type 'number'.",
      "script.js:11 TS2345: Argument of type 'number' is not assignable to parameter of type 'string'.",
    ]);
  });
}
