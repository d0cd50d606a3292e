import assert from "node:assert/strict";
import { test } from "node:test";
import { sourceOf } from "../tools/harness/checker.js";
import { brokenErrorClaims, brokenPrintClaims, withAssertions } from "../tools/harness/claims.js";
import { diagnosticsOf, programOf } from "../tools/harness/programs.js";
import { project } from "../tools/harness/workspace.js";

// The harness itself: each false claim must be caught.

const EXPECT = "// @ts-expect-error";
const falseClaims = {
  "any.ts": "type T = any;\n//=> string",
  "never.ts": "type T = never;\n//=> string",
  "any-for-generic.ts": "type F = any;\n//=> <T>(value: T) => T",
  "never-for-generic.ts": "type F = never;\n//=> <T>(value: T) => T",
  "no-error.ts": `${EXPECT} not assignable\nconst a: number = 1;`,
  "other-error.ts": `${EXPECT} not assignable\nconst a: number = missing;`,
  "no-reason.ts": `${EXPECT}\nconst a: number = "";`,
  "second-line.ts": `declare const f: import("match-args").Mismatch<"m", 1>;\n${EXPECT} Mismatch<"m"\nf();`,
  "unexpected.ts": 'const a: number = "";',
};
const trueClaims = `type T = "b" | "a";\n//=> "a" | "b"\n${EXPECT} 'string'…'number'\nconst a: number = "";`;
const sources = Object.entries({ ...falseClaims, "true.ts": trueClaims });
const asserted = withAssertions(Object.fromEntries(sources));
const diagnostics = diagnosticsOf("7", project("claims", asserted));

for (const [name, text] of sources) {
  test(`the harness judges ${name}`, () => {
    assert.equal(brokenErrorClaims(name, text, diagnostics).length, name === "true.ts" ? 0 : 1);
  });
}

test("the harness sees a wrong label and a lost `this`", () => {
  const text = "type A = (a: 1) => 1;\n//=> (b: 1) => 1\ntype B = () => 1;\n//=> (this: Date) => 1";
  const directory = project("claims", { "labels.ts": text });
  const program = programOf(directory);
  assert.equal(brokenPrintClaims(program.getTypeChecker(), sourceOf(program, directory, "labels.ts")).length, 2);
});
