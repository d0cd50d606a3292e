import assert from "node:assert/strict";
import { test } from "node:test";
import { COMPILERS } from "../tools/harness/compilers.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { project } from "../tools/harness/workspace.js";

const mutual = (list: string) => `import type { Args } from "match-args";
export function size(n: number) { return text(n).length; }
export function text(...args: ${list}<typeof size>) { return String(args); }`;

const directory = project(
  "circular",
  { "ours.ts": mutual("Args"), "theirs.ts": mutual("Parameters") },
  { lib: ["es2022"] },
);

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: two functions that refer to each other are circular with Args only if with Parameters`, () => {
    const failing = new Set(diagnosticsOf(compiler, directory).map(({ file }) => file));
    // TypeScript 5.4 asks for the result whenever it infers from a signature.
    assert.deepEqual([...failing], compiler === "5.4" ? ["ours.ts", "theirs.ts"] : []);
  });
}
