import { test } from "node:test";
import { ask, assertLaw } from "../tools/laws/questions.js";
import { WRITTEN_PRELUDE, writtenQuizzes } from "../tools/laws/written.js";

// A wrapper loses nothing by going through `defineWrapper`, and what it gains on overloads is true.

const quizzes = writtenQuizzes(2000);

for (const compiler of ["5.9", "7"] as const) {
  const answers = ask(compiler, "laws-of-written", quizzes, "", WRITTEN_PRELUDE);

  test(`TypeScript ${compiler}: on one signature it takes what the wrapper takes, with as good a type`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.plain,
      (is) => is.ours && is.asGood,
    );
  });

  test(`TypeScript ${compiler}: on one signature it refuses what the wrapper refuses`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => !is.plain,
      (is) => !is.ours,
    );
  });

  test(`TypeScript ${compiler}: it keeps the wrapper's own properties, unless it keeps overloads by a reading`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.hasProperty && is.plain,
      (is) => is.keepsProperty || is.several,
    );
  });

  test(`TypeScript ${compiler}: among overloads, a call's result holds what the wrapper gives for that overload alone`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.plain && is.several,
      (is) => is.holds,
    );
  });
}
