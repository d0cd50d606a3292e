import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { consumer, NODE_TYPES, outside } from "../tools/harness/consumer.js";
import { ROOT, TARBALL, TESTS, WORK } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { projectFiles, readFiles, writeFiles } from "../tools/harness/workspace.js";

const installed = join(WORK, "node_modules/match-args");
const node = (script: string, directory: string) => run(process.execPath, [script], directory);
const home = consumer();

const RUNTIME = `
import { strictEqual } from "node:assert";
import { conform, defineWrapper, forward, matchArgsFF, matchArgsFM, matchArgsMF, matchArgsMM, mirror } from "match-args";

const source = (n: number) => n;
const wrapper = Object.freeze((n: number) => n + 1);
for (const helper of [matchArgsFF, matchArgsFM, matchArgsMF, matchArgsMM] as (typeof matchArgsFF)[]) {
  strictEqual(helper(source, wrapper), wrapper);
  strictEqual(helper(source)(wrapper), wrapper);
  strictEqual(helper<typeof source>()(wrapper), wrapper);
}
strictEqual(mirror(source, wrapper), wrapper);
strictEqual(mirror<typeof source>()(wrapper), wrapper);
strictEqual(forward(wrapper), wrapper);
const body = <F,>(fn: F) => fn;
strictEqual(defineWrapper(body), body);
strictEqual([wrapper].map(matchArgsFF(source))[0], wrapper);
strictEqual(conform(source, wrapper), wrapper);
strictEqual(conform(source, wrapper, { allowUnused: true }), wrapper);
strictEqual(conform(source)(wrapper), wrapper);
strictEqual(conform<typeof source>()(wrapper), wrapper);

class Meter {
  base = 10;
  @matchArgsFM(source) add(n: number) { return this.base + n; }
  @matchArgsMM<Meter["add"]>() static twice(n: number) { return 2 * n; }
  @conform(source) 7(n: number) { return this.base * n; }
}
strictEqual(Meter.prototype.add.name, "add");
strictEqual(Object.keys(Meter.prototype).length, 0);
console.log(new Meter().add(1), Meter.twice(2), new Meter()[7](3));
`;

for (const experimentalDecorators of [false, true]) {
  test(`helpers hand back their function, with ${experimentalDecorators ? "experimental" : "standard"} decorators`, () => {
    const sources = { "run.mts": RUNTIME, "run.cts": RUNTIME };
    writeFiles(home, projectFiles(sources, { ...NODE_TYPES, noEmit: false, experimentalDecorators }));
    assert.deepEqual(errorsOf("7", home), []);
    assert.equal(node("run.mjs", home), "11 4 30\n");
    assert.equal(node("run.cjs", home), "11 4 30\n");
  });
}

// Not every one of these is allowed by the types, so they are applied through `any`.
const ON_EVERY_MEMBER = `
import { deepStrictEqual } from "node:assert";
import { conform, matchArgsFM } from "match-args";

const source = () => 1;
function shapeOf(decorator: any) {
  @decorator
  class Meter {
    @decorator field = source;
    @decorator static staticField = source;
    @decorator accessor auto = source;
    @decorator get getter() { return source; }
    @decorator static get staticGetter() { return source; }
    @decorator set setter(_: unknown) {}
    @decorator method() { return 1; }
  }
  const members = [Meter, Meter.prototype, new Meter()].map((owner) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([name, each]) => [name, Object.entries(each).map(String)]),
  );
  return [members, new Meter().getter(), Meter.staticGetter(), new Meter().auto()];
}
for (const decorator of [conform(source), matchArgsFM(source)]) deepStrictEqual(shapeOf(decorator), shapeOf(() => {}));
console.log("unchanged");
`;

for (const experimentalDecorators of [false, true]) {
  test(`a ${experimentalDecorators ? "legacy" : "standard"} decorator changes no kind of member`, () => {
    writeFiles(
      home,
      projectFiles({ "run.mts": ON_EVERY_MEMBER }, { ...NODE_TYPES, noEmit: false, experimentalDecorators }),
    );
    assert.deepEqual(errorsOf("7", home), []);
    assert.equal(node("run.mjs", home), "unchanged\n");
  });
}

test("the wrapper example runs in an empty project that installed the tarball", () => {
  const sources = readFiles(join(ROOT, "docs/examples"), ".", /^wrappers\.ts$/);
  writeFiles(home, projectFiles(sources, { ...NODE_TYPES, noEmit: false }));
  assert.deepEqual(errorsOf("7", home), []);
  assert.match(
    node("wrappers.js", home),
    /attempt 1 failed\nread "hello"\n.*as text HELLO, as bytes 68656c6c6f\nsize 5\n/s,
  );
});

test("the package installs and runs from a git URL", () => {
  const repository = outside();
  const tracked = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"], ROOT).trim().split("\n");
  for (const path of tracked.filter((each) => existsSync(join(ROOT, each))))
    cpSync(join(ROOT, path), join(repository, path));
  run("git", ["init", "--quiet"], repository);
  run("git", ["add", "."], repository);
  run("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "test"], repository);

  const directory = consumer(`git+${pathToFileURL(repository)}`);
  writeFiles(directory, projectFiles({ "run.mts": RUNTIME }, { ...NODE_TYPES, noEmit: false }));
  assert.deepEqual(errorsOf("7", directory), []);
  assert.equal(node("run.mjs", directory), "11 4 30\n");
});

test("the demo runs every example and shows the errors", () => {
  const output = run(process.execPath, ["--import", "tsx", "type-tests/tools/commands/demo.ts", "--packed"], ROOT);
  for (const line of [
    "text: string",
    "attempt 1 failed",
    "stat gave a bigint",
    "size: bigint",
    "debounced HELLO",
    "behind a retry and a try/catch: Ada",
    "found: { rows: { name: string; }[]; } | null",
    'disk: replaced false, holds "first"',
    "trying again after Error: connection reset",
    "found Ada; the highest id is 2",
    "trace: push(a, b, c)",
    "pop failed, so it is tried again",
    "popped a and b, which leaves 1",
    "missing: string | undefined",
    "42.0 ABAB",
    "version 1.0, a third is 0.333",
    "the worker threw RangeError: division by zero",
    "loaded 2 lines",
    "load: (path: URL, options: { limit: string | number; user: string; }) => string[]",
    "The wrapper must serve every overload of its source",
    "put, parameter 3 is missing",
  ]) {
    assert.ok(output.includes(line), line);
  }
});

test("esbuild drops an unused wrapper only if its call is marked pure", () => {
  const bundled = (mark: string) => {
    writeFiles(home, {
      "library.js": `import { defineWrapper } from "match-args";
        export const unused = ${mark} defineWrapper((fn) => (...args) => fn("never needed", ...args));
        export const used = 1;`,
      "app.js": 'import { used } from "./library.js"; console.log(used);',
    });
    return buildSync({ entryPoints: [join(home, "app.js")], bundle: true, write: false }).outputFiles[0]?.text ?? "";
  };
  assert.match(bundled(""), /never needed/);
  assert.doesNotMatch(bundled("/* @__PURE__ */"), /never needed/);
});

test("attw and publint pass", () => {
  run(join(TESTS, "node_modules/.bin/attw"), [TARBALL, "--no-definitely-typed"], WORK);
  run(join(TESTS, "node_modules/.bin/publint"), [TARBALL, "--strict"], WORK);
});

test("no dependencies, no side effects, no deep imports", () => {
  const manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies$/i.test(key)),
    ["peerDependencies", "devDependencies"],
  );
  assert.deepEqual(manifest.peerDependenciesMeta, { typescript: { optional: true } });
  assert.deepEqual(manifest.peerDependencies, { typescript: "*" });
  assert.equal(manifest.sideEffects, false);
  writeFiles(home, { "deep.cjs": 'require("match-args/dist/index.cjs");' });
  assert.throws(() => node("deep.cjs", home), /ERR_PACKAGE_PATH_NOT_EXPORTED/);
});

test("run-time code is under 1 KB in either format", () => {
  const size = (name: string) => statSync(join(installed, "dist", name)).size;
  assert.ok(size("index.js") < 1000 && size("index.cjs") < 1000);
});
