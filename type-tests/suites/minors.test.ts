import assert from "node:assert/strict";
import { test } from "node:test";
import { againstSource } from "../tools/harness/against-source.js";
import { MINORS, SUPPORTED } from "../tools/harness/compilers.js";

// The `types` suite runs all claims on four compilers. This one runs those of the core on the versions between them.

for (const compiler of MINORS.filter((minor) => !SUPPORTED.some((each) => each === minor))) {
  test(`TypeScript ${compiler}: what the core assumes of the compiler holds`, () => {
    const { faults, passed } = againstSource(compiler, ["core/"]);
    assert.deepEqual(faults, []);
    assert.ok(passed > 20);
  });
}
