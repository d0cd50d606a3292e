import assert from "node:assert/strict";
import { test } from "node:test";
import { type Outcome, overloadTrials, stackingQuizzes, WRAPPERS_PRELUDE } from "../tools/laws/overloads.js";
import { ask, assertLaw } from "../tools/laws/questions.js";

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

  test(`TypeScript ${compiler}: a second async wrapper keeps the type parameters that the first kept`, () => {
    const quizzes = stackingQuizzes(sources);
    const answers = ask(compiler, "laws-of-stacking", quizzes, "", WRAPPERS_PRELUDE);
    assertLaw(
      quizzes,
      answers,
      (is) => is.inner,
      (is) => is.both,
    );
  });
}
