import assert from "node:assert/strict";
import { test } from "node:test";
import { sourceOf } from "../tools/harness/checker.js";
import { brokenErrorClaims, brokenPrintClaims, withAssertions } from "../tools/harness/claims.js";
import { diagnosticsOf, programOf } from "../tools/harness/programs.js";
import { verdictOn } from "../tools/harness/type-tests.js";
import { project } from "../tools/harness/workspace.js";

// The harness itself: each false claim must be caught.

const EXPECT = "// @ts-expect-error";
const falseClaims = {
  "any.ts": "type T = any;\n//=> string",
  "never.ts": "type T = never;\n//=> string",
  "any-for-generic.ts": "type F = any;\n//=> <T>(value: T) => T",
  "never-for-generic.ts": "type F = never;\n//=> <T>(value: T) => T",
  "erased-for-generic.ts": "type F = (value: unknown) => unknown;\n//=> <T>(value: T) => T",
  "any-in-generic.ts": "type F = <T>(value: T) => any;\n//=> <T>(value: T) => T",
  "other-type-parameter.ts": "type F = <T, U>(a: T, b: U) => T;\n//=> <T, U>(a: T, b: U) => U",
  "lost-optional.ts": "type F = <T>(value: T) => T;\n//=> <T>(value: T, limit?: number) => T",
  "no-error.ts": `${EXPECT} not assignable\nconst a: number = 1;`,
  "other-error.ts": `${EXPECT} not assignable\nconst a: number = missing;`,
  "no-reason.ts": `${EXPECT}\nconst a: number = "";`,
  "second-line.ts": `declare const f: import("match-args").Mismatch<"m", 1>;\n${EXPECT} Mismatch<"m"\nf();`,
  "long-mistakes.ts": `${EXPECT} Cannot find name\n${"a".repeat(1000)};`,
  "private-mistakes.ts": `${EXPECT} not assignable\nconst a: number = { open: 1 };`,
  "unexpected.ts": 'const a: number = "";',
};
const trueClaims = `type T = "b" | "a";\n//=> "a" | "b"\n${EXPECT} 'string'…'number'\nconst a: number = "";`;
const sources = Object.entries({ ...falseClaims, "true.ts": trueClaims });
const asserted = withAssertions(Object.fromEntries(sources));
const diagnostics = diagnosticsOf("7", project("claims", asserted));

for (const [name, text] of sources) {
  test(`the harness judges ${name}`, () => {
    assert.equal(brokenErrorClaims(name, text, diagnostics).length === 0, name === "true.ts");
  });
}

test("the harness sees a wrong label and a lost `this`", () => {
  const text = "type A = (a: 1) => 1;\n//=> (b: 1) => 1\ntype B = () => 1;\n//=> (this: Date) => 1";
  const directory = project("claims", { "labels.ts": text });
  const program = programOf(directory);
  assert.equal(brokenPrintClaims(program.getTypeChecker(), sourceOf(program, directory, "labels.ts")).length, 2);
});

test("a file that asks for a newer compiler is skipped on 5.4, and fails on any other", () => {
  const asking = [{ file: "match/inferred.ts", line: 1, code: 2345, message: "This needs TypeScript 5.6." }];
  assert.equal(verdictOn("5.4", "match/inferred.ts", "", asking), "skipped");
  assert.equal(verdictOn("5.9", "match/inferred.ts", "", asking).length, 1);

  const both = [...asking, { file: "match/inferred-too.ts", line: 1, code: 2339, message: "No such property." }];
  assert.equal(verdictOn("5.4", "match/inferred-too.ts", 'import { a } from "./inferred.js";', both), "skipped");
  assert.equal(verdictOn("5.4", "match/inferred-too.ts", "", both).length, 1);
});
