import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { counts, isPeer, MEASURED } from "../bench/measure.js";
import { COMPARISONS } from "../bench/scenarios.js";
import { TESTS } from "../harness/paths.js";

const budgets: Record<string, number> = JSON.parse(readFileSync(join(TESTS, "bench/budgets.json"), "utf8"));

for (const compiler of MEASURED) {
  const measured = counts(compiler);

  test(`TypeScript ${compiler}: instantiations stay within their budgets`, () => {
    const over = Object.entries(measured).filter(([name, count]) => !isPeer(name) && !(count <= Number(budgets[name])));
    assert.deepEqual(
      over.map(([name, count]) => `${name}: ${count}, budget ${budgets[name]}`),
      [],
    );
  });

  for (const { ours, peer, most } of COMPARISONS.filter((each) => each.most !== undefined)) {
    test(`TypeScript ${compiler}: "${ours.name}" costs at most ${most} times "${peer.name}"`, () => {
      const ratio = Number(measured[ours.name]) / Number(measured[peer.name]);
      assert.ok(ratio <= Number(most), `the ratio is ${ratio}`);
    });
  }

  test(`TypeScript ${compiler}: twice the overloads cost no more than twice as much`, () => {
    assert.ok(Number(measured["MatchArgs, 160"]) <= 2.05 * Number(measured["MatchArgs, 80"]));
  });
}
