import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { nodeTest } from "../tools/harness/node-test.js";
import { project } from "../tools/harness/workspace.js";

const directory = project("runner", {
  "mixed.mjs": `import { test } from "node:test";
    test("sound", () => {});
    test("left out", { skip: true });
    test("broken", async () => { await new Promise(setImmediate); throw new Error("it broke"); });`,
  "throws.mjs": 'throw new Error("it threw");',
  "hangs.mjs": "for (;;);",
});

const tallyOf = (names: string[], seconds: number) =>
  nodeTest(
    names.map((name) => join(directory, name)),
    seconds,
    "ignore",
  );

test("a failed test, a skipped one and a suite that throws are each counted", () => {
  assert.deepEqual(tallyOf(["mixed.mjs", "throws.mjs"], 120), { passed: 1, failed: 2, skipped: 1 });
});

test("a suite that hangs is a failure", () =>
  assert.deepEqual(tallyOf(["hangs.mjs"], 1), { passed: 0, failed: 1, skipped: 0 }));
