import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { COMPLETED, completionCost } from "../tools/bench/completion.js";
import { counts, isPeer, MEASURED, SIZE, shippedBytes } from "../tools/bench/measure.js";
import { CEILINGS, COMPARISONS, METHOD_ALONE, WHOLE_CLIENT } from "../tools/bench/scenarios.js";
import { TESTS } from "../tools/harness/paths.js";

const budgets: Record<string, number> = JSON.parse(readFileSync(join(TESTS, "tools/bench/budgets.json"), "utf8"));

const gated = COMPARISONS.filter(({ most }) => most !== undefined);
const peers = gated.map(({ peer }) => peer);

test("the shipped declarations stay within their budget", () => {
  assert.ok(shippedBytes() <= Number(budgets[SIZE]), `they have ${shippedBytes()} bytes`);
});

for (const compiler of MEASURED) {
  const measured = counts(compiler, peers);

  test(`TypeScript ${compiler}: instantiations stay within their budgets`, () => {
    const over = Object.entries(measured).filter(([name, count]) => !isPeer(name) && !(count <= Number(budgets[name])));
    assert.deepEqual(
      over.map(([name, count]) => `${name}: ${count}, budget ${budgets[name]}`),
      [],
    );
  });

  for (const { ours, peer, most } of gated) {
    test(`TypeScript ${compiler}: "${ours.name}" costs at most ${most} times "${peer.name}"`, () => {
      const ratio = Number(measured[ours.name]) / Number(measured[peer.name]);
      assert.ok(ratio <= Number(most), `the ratio is ${ratio}`);
    });
  }

  for (const [name, ceiling] of Object.entries(CEILINGS)) {
    test(`TypeScript ${compiler}: "${name}" costs at most ${ceiling}`, () =>
      assert.ok(Number(measured[name]) <= ceiling, `${measured[name]}`));
  }

  test(`TypeScript ${compiler}: a call on a wrapped client costs at most half more than wrapping its method`, () => {
    assert.ok(Number(measured[WHOLE_CLIENT.name]) <= 1.5 * Number(measured[METHOD_ALONE.name]));
  });

  test(`TypeScript ${compiler}: twice the overloads cost no more than twice as much`, () => {
    assert.ok(Number(measured["MatchArgs, 160"]) <= 2.05 * Number(measured["MatchArgs, 80"]));
  });
}

test("completion on a proxy does less work than on a plain mapped one", () => {
  const [plain, ...ours] = Object.values(COMPLETED)
    .slice(1)
    .map((type) => completionCost(type, 1));
  for (const { instantiations, entries } of ours) {
    assert.ok(
      entries > 400 && instantiations < Number(plain?.instantiations),
      `${instantiations} for ${entries} entries`,
    );
  }
});
