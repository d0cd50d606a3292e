import assert from "node:assert/strict";
import { test } from "node:test";
import { type Outcome, overloadTrials } from "../tools/laws/overloads.js";

// Through a derived type, a call picks the overload that it picks on the source.

for (const [compiler, sources] of [
  ["5.9", 100],
  ["7", 300],
] as const) {
  const trials = overloadTrials(compiler, sources);
  const those = (...outcomes: Outcome[]) => trials.filter(({ outcome }) => outcomes.includes(outcome));

  test(`TypeScript ${compiler}: no call has another overload's result`, () => {
    assert.ok(trials.filter(({ want }) => want !== undefined).length > trials.length / 10);
    assert.deepEqual(those("wrong result"), []);
  });

  test(`TypeScript ${compiler}: at most one call in 200 is wrongly taken or refused`, () => {
    const misjudged = those("wrongly taken", "wrongly refused");
    assert.ok(misjudged.length <= trials.length / 200, JSON.stringify(misjudged.slice(0, 10), undefined, 2));
  });
}
