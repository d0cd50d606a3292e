import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, WORK } from "../tools/harness/paths.js";
import { manual } from "../tools/harness/snippets.js";
import { readFiles } from "../tools/harness/workspace.js";

// docs/architecture.md says what to do when a change does not fit.

const NOT_THE_MANUAL = ["docs/reference.md", "docs/architecture.md", "docs/performance.md"];

const handWritten = Object.values(readFiles(ROOT, "src", /^(?!.*generated\/).*\.ts$/)).join("");
const shipped = Object.values(readFiles(join(WORK, "node_modules/match-args"), "dist", /\.d\.c?ts$/)).join("");
const pages = Object.entries(manual()).flatMap(([path, text]) => (NOT_THE_MANUAL.includes(path) ? [] : [text]));

const SIZES: [what: string, size: number, ceiling: number][] = [
  ["hand-written lines of src", handWritten.split("\n").length - 1, 10_285],
  ["bytes of shipped declarations", Buffer.byteLength(shipped), 522_057],
  ["words of the manual", pages.join(" ").trim().split(/\s+/).length, 11_000],
];

for (const [what, size, ceiling] of SIZES) {
  test(`the ${what} are at most ${ceiling}`, () => {
    assert.ok(size <= ceiling, `there are ${size}`);
    assert.ok(size > 0.9 * ceiling, `there are only ${size}: lower the ceiling`);
  });
}
