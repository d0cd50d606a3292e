import assert from "node:assert/strict";
import { test } from "node:test";
import { COMPILERS } from "../tools/harness/compilers.js";
import { failedUses, type Outcome, outcomes } from "../tools/published/compare.js";
import { LIBRARIES } from "../tools/published/shaped-uses.js";

// Each wrapper is used as its package declares it, and again after `defineWrapper` or with a shape. docs/performance.md has the totals.

const BETTER = [
  ...["es-toolkit after", "es-toolkit before", "es-toolkit debounce", "es-toolkit throttle", "onetime", "p-debounce"],
  ...["p-limit limitFunction", "perfect-debounce debounce", "radashi debounce", "radashi memo", "radashi throttle"],
];

const UNREAD = [
  ...["lodash debounce", "lodash throttle", "neverthrow fromAsyncThrowable", "neverthrow fromThrowable"],
  ...["radashi tryit", "remeda once"],
];

for (const compiler of ["5.9", "7"] as const) {
  const found = Object.entries(outcomes(compiler));
  const those = (wanted: (outcome: Outcome) => boolean) =>
    found.filter(([, each]) => wanted(each)).map(([name]) => name);

  test(`TypeScript ${compiler}: no published wrapper is worse for defineWrapper`, () => {
    assert.deepEqual(
      those(({ compiled }) => compiled < 5),
      [],
    );
    assert.deepEqual(
      found.flatMap(([name, { lost }]) => lost.map((use) => `${name}: ${use}`)),
      [],
    );
  });

  test(`TypeScript ${compiler}: ${BETTER.length} gain overloads, and ${UNREAD.length} say why they cannot`, () => {
    assert.deepEqual(
      those(({ verdict }) => verdict === "better"),
      BETTER,
    );
    assert.deepEqual(
      those(({ verdict }) => verdict === "unread"),
      UNREAD,
    );
  });
}

for (const compiler of COMPILERS) {
  const [theirs, ours] = [failedUses(compiler, "theirs"), failedUses(compiler, "ours")];
  for (const [name, { documented, beyond }] of Object.entries(LIBRARIES)) {
    test(`TypeScript ${compiler}, ${name}: both pass ${documented.length} uses, and only the shape ${beyond.length} more`, () => {
      assert.deepEqual(ours[name], []);
      assert.deepEqual(theirs[name], beyond);
    });
  }
}
