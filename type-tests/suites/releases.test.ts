import assert from "node:assert/strict";
import { test } from "node:test";
import { moduleOf, PRELUDE } from "../tools/emit/uses.js";
import { TESTS } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { project, readFiles } from "../tools/harness/workspace.js";

// A library that was built with a release has shipped its declaration file. That file must still compile, and each
// declaration in it must still mean what the expression in its comment means today.

const releases = Object.entries(readFiles(`${TESTS}/releases`, ".", /\.d\.ts$/));

const JUDGE = `import type * as shipped from "./shipped.js";
import type * as today from "./today.js";
import type { One, Service } from "./prelude.js";
type Kind<T> = 0 extends 1 & T ? "any" : [T] extends [never] ? "never" : "other";`;

/** Expressions whose type has changed on purpose. What a release emitted for them need only compile. */
const CHANGED = [
  // These were typed as if they mirrored their source, which was untrue.
  /fn: \(id: 1, \.\.\.args: A\)/,
  /seen: new Set/,
  // These refused overloads, and now take them or give another reason.
  /new (Set|WeakRef)\(\[fn/,
];

function faultsIn(compiler: "5.9" | "7", declarations: string): string[] {
  const uses = [...declarations.matchAll(/^\/\*\* (.*) \*\/\nexport declare function (\w+)/gm)];
  assert.ok(uses.length > 10);
  const result = (from: string, name = "") => `ReturnType<typeof ${from}.${name}<Date, One<Date>, Service<Date>>>`;
  const claims = uses.flatMap(([, use = "", name]) => {
    const [old, now] = [result("shipped", name), result("today", name)];
    const claim = `null! as [${old}, ${now}, Kind<${old}>] satisfies [${now}, ${old}, Kind<${now}>];`;
    return CHANGED.some((pattern) => pattern.test(use)) ? [] : [claim];
  });
  const sources = {
    "prelude.ts": PRELUDE,
    "shipped.d.ts": declarations,
    "today.ts": moduleOf(Object.fromEntries(uses.map(([, use, name]) => [name, use]))),
    "judge.ts": [JUDGE, ...claims].join("\n"),
  };
  const options = { lib: ["es2022"], skipLibCheck: false, skipDefaultLibCheck: true };
  return errorsOf(compiler, project("releases", sources, options));
}

for (const [name, declarations] of releases) {
  for (const compiler of ["5.9", "7"] as const) {
    test(`TypeScript ${compiler}: ${name} compiles and keeps its meaning`, () => {
      assert.deepEqual(faultsIn(compiler, declarations), []);
    });
  }
}

test("a lost name, a lost type parameter and another meaning are each noticed", () => {
  const declarations = releases.find(([name]) => name === "d815a4a.d.ts")?.[1] ?? "";
  const faultsWith = (text: string) => faultsIn("7", declarations.replace(/(?<=\): )m\.Args<F>/, text)).join();
  assert.match(faultsWith("m.Gone<F>"), /TS2694/);
  assert.match(faultsWith("m.Args<F, F>"), /TS2314/);
  assert.match(faultsWith("m.Returns<F>"), /TS1360|TS2322/);
});
