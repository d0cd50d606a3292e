import assert from "node:assert/strict";
import { test } from "node:test";
import { extendedFates } from "../tools/conformance/extend.js";
import { LIBRARIES } from "../tools/conformance/libraries.js";
import { measure, SUBJECTS, summary } from "../tools/conformance/measure.js";

// The other peers only add figures, which `npm run conformance` prints.
const JUDGED = SUBJECTS.filter(({ name, ours }) => ours || name === "Parameters");

for (const library of LIBRARIES) {
  const tally = measure(library, JUDGED);
  console.log(summary(library, [tally]));

  test(`${library}: the list is large, and the judge catches the overloads that Parameters loses`, () => {
    assert.ok(tally.functions > 300 && tally.overloaded > 50);
    assert.equal(tally.misses.Parameters?.length, tally.overloaded);
  });
  for (const { name } of SUBJECTS.filter(({ ours }) => ours)) {
    test(`${library}: ${name} keeps every function whole`, () => assert.deepEqual(tally.misses[name], []));
  }
}

for (const [library, least] of [
  ["lodash", 263],
  ["ioredis", 2],
] as const) {
  test(`${library}: at least ${least} generic functions keep their type parameters through Extend`, () => {
    const kept = extendedFates(library).filter((fate) => fate === "kept").length;
    assert.ok(kept >= least, `${kept} do`);
  });
}
