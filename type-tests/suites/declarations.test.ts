import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { exportedNames, NO_CHECK } from "../../scripts/declarations.js";
import { COMPILERS } from "../tools/harness/compilers.js";
import { ROOT, WORK } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { settingsFor } from "../tools/harness/settings.js";
import { project } from "../tools/harness/workspace.js";

const shipped = readFileSync(join(WORK, "node_modules/match-args/dist/internal.d.cts"), "utf8");
const entry = readFileSync(join(WORK, "node_modules/match-args/dist/index.d.cts"), "utf8");
const FULL_CHECK = { skipLibCheck: false, skipDefaultLibCheck: true, target: "es2015" };

test("the declarations read as the source does, with its layout and its reasons", () => {
  const source = readFileSync(join(ROOT, "src/core/count.ts"), "utf8");
  const passage = source.slice(source.indexOf("// Assumption"), source.indexOf("type Gauge"));
  assert.ok(passage.length > 200 && shipped.includes(passage));
});

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: the declarations pass the check that they opt out of, with the library of es2015`, () => {
    assert.ok(shipped.startsWith(NO_CHECK));
    const files = {
      "internal.d.cts": shipped.slice(NO_CHECK.length),
      "checked.d.cts": `${entry.slice(NO_CHECK.length)}\ntype Canary = Missing;`,
    };
    for (const exactOptionalPropertyTypes of settingsFor(compiler, [false, true])) {
      const errors = errorsOf(compiler, project("declarations", files, { ...FULL_CHECK, exactOptionalPropertyTypes }));
      assert.deepEqual(
        errors.map((each) => each.replace(/:\d+/, "")),
        ["checked.d.cts TS2304: Cannot find name 'Missing'."],
      );
    }
  });
}

const uses = (specifier: string) => `import { type Asyncify, type MatchArgs, matchArgsFF } from "${specifier}";
declare function open(fd: number): 1;
declare function open(path: string): 2;
(({}) as MatchArgs<typeof open>)(1);
(({}) as Asyncify<() => 1>)();
matchArgsFF(open, () => 1);`;

for (const [module, moduleResolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
  ["commonjs", "node10"],
]) {
  test(`TypeScript 5.3, ${moduleResolution}: every use names the version needed`, () => {
    const errors = errorsOf(
      "5.3",
      project("declarations", { "use.ts": uses("match-args") }, { ...FULL_CHECK, module, moduleResolution }),
    );
    assert.deepEqual(
      errors.map((each) => each.includes("match-args needs TypeScript 5.4 or later")),
      [true, true, true],
    );
  });
}

const THROUGH_A_COPY = `import type { Remote, ReshapeMethods, Shape, Wrapper } from "match-args";
import { defineWrapper } from "./copy.cjs";
const later = defineWrapper((fn, _ms: number) => async (...args) => fn(...args));
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare const client: ReshapeMethods<{ open: typeof open }, typeof later>, far: Remote<{ count(): number }>;
declare function extraOf<S extends Shape, Extra extends unknown[]>(wrapper: Wrapper<S, Extra>): Extra;
export const shown: 0 = [later(open, 1)(1), client.open("a"), far.count(), extraOf(later)] as const;`;

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: a wrapper changes the calls under es2015, and from a second copy of the package`, () => {
    const files = { "internal.d.cts": shipped, "copy.d.cts": entry, "use.ts": THROUGH_A_COPY };
    const [error = "", ...others] = errorsOf(compiler, project("declarations", files, { target: "es2015" }));
    assert.match(error, /readonly \[Promise<"fd">, Promise<"path">, Promise<number>, \[_ms: number\]\]/);
    assert.deepEqual(others, []);
  });
}

test("a compiler on which Concat joins nothing is called unsupported", () => {
  const broken = shipped.replace(" extends First, Second {}", " {}");
  assert.notEqual(broken, shipped);
  const errors = errorsOf(
    "7",
    project("declarations", { "internal.d.cts": broken, "broken.d.cts": entry, "use.ts": uses("./broken.cjs") }),
  );
  assert.deepEqual(
    errors.map((each) => each.includes("unsupported compiler")),
    [true, true, true],
  );
});

test("the build gives each private type the prefix, and stops when two types share a name", () => {
  assert.deepEqual([...exportedNames("type A = 1;\ninterface B {}", ["B"]).values()], ["MatchArgs_A", "B"]);
  assert.throws(() => exportedNames("type Row = 1;\ntype Row$1 = 2;", []), /share a name.*Row\$1/);
});
