import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { test } from "node:test";
import { project } from "../tools/harness/workspace.js";
import { openLane } from "../tools/runner/lane.js";

// The runner itself: no way for a suite to go wrong may pass unseen, or cost the next suite its run.

const directory = project("runner", {
  "mixed.mjs": `import { test } from "node:test";
    test("sound", () => {});
    test("broken", async () => { await new Promise(setImmediate); throw new Error("it broke"); });`,
  "throws.mjs": 'throw new Error("it threw");',
  "exits.mjs": "process.exit(0);",
  "sound.mjs": 'import { test } from "node:test"; test("later", () => {});',
  "hangs.mjs": "for (;;);",
});

async function resultsOf(suites: string[], suiteSeconds: number) {
  const results: string[] = [];
  const lane = openLane({ suiteSeconds, megabytes: 1024 }, ({ name, failure = "ok" }) =>
    results.push(`${basename(name)}: ${failure}`),
  );
  for (const suite of suites) await lane.run(join(directory, suite));
  lane.close();
  return results;
}

test("a lane reports a failed test, a suite that throws and one that exits, and goes on", async () => {
  assert.deepEqual(await resultsOf(["mixed.mjs", "throws.mjs", "exits.mjs", "sound.mjs"], 120), [
    "sound: ok",
    "broken: it broke",
    "throws.mjs: ifError got unwanted exception: it threw",
    "exits.mjs: Its process ended with code 0.",
    "later: ok",
  ]);
});

test("a lane kills a suite that hangs", async () => {
  assert.deepEqual(await resultsOf(["hangs.mjs"], 1), ["hangs.mjs: It was killed after 1 s."]);
});
