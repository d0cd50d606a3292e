import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { project, readFiles } from "../tools/harness/workspace.js";
import { servicesProgram } from "../tools/laws/services.js";

// The manual's transport supplies what `Remote` says.

const sources = { ...readFiles(`${ROOT}/docs/examples`, ".", /^worker-transport/), "main.ts": servicesProgram(80) };
const directory = project("laws-of-transport", sources, { types: ["node"], noEmit: false, rootDir: "." });

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: each member of a generated service can be used as its remote type allows`, () => {
    assert.deepEqual(errorsOf(compiler, directory), []);
    assert.ok(Number(run(process.execPath, ["main.js"], directory)) > 200);
  });
}
