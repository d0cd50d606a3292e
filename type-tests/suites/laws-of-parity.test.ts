import assert from "node:assert/strict";
import { test } from "node:test";
import { manual } from "../tools/harness/snippets.js";
import { PARITY_PRELUDE, parityQuiz, paritySamples, type Sample } from "../tools/laws/parity.js";
import { type Answers, ask } from "../tools/laws/questions.js";

// On a source with one signature, what a plain generic wrapper accepts ours accepts, with as good a type. What it
// refuses, ours refuses.

const ADDS_PROPERTIES = ["clearable", "caching"];
const HAS_NO_SHAPE = ["holding"];

/** Where the law does not hold, by the words in which the manual says so. */
const EXCEPTIONS: Record<string, (sample: Sample) => boolean> = {
  "A wrapper that changes the calls is no value": ({ outer, context }) =>
    context === "itself an argument" && !["mirroring", "labelled", ...ADDS_PROPERTIES].includes(outer),
  // Plain generics let a method be called without its receiver.
  "An arrow function loses `this`": ({ source, context }) => source === "method" && !context.includes("inline"),
  "Some wrappers need a shape for overloads": ({ outer, context }) =>
    HAS_NO_SHAPE.includes(outer) && context === "inline, literal",
  "Wrappers that differ only in `Result` and `Awaited<Result>` are assignable": ({ outer, inner, context }) =>
    context === "assigned" && outer === "later" && inner === "awaiting",
};

const samples = paritySamples(3000);
const isExcepted = (sample: Sample) => Object.values(EXCEPTIONS).some((applies) => applies(sample));

function breach({ plain, ours, asGood }: Answers): string | undefined {
  if (plain !== ours) return plain ? "refused" : "accepted";
  return plain && !asGood ? "a worse type" : undefined;
}

test("each exception is a stated limit", () => {
  const pages = `${manual()["docs/limits.md"]}${manual()["docs/reference.md"]}`;
  assert.deepEqual(
    Object.keys(EXCEPTIONS).filter((words) => !pages.includes(words)),
    [],
  );
});

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: a wrapper does what one with plain generics does`, () => {
    const answers = ask(compiler, "laws-of-parity", samples.map(parityQuiz), "", PARITY_PRELUDE);
    const tried = samples
      .map((sample, n) => ({ sample, answers: answers[n] ?? {} }))
      .filter(({ sample }) => !isExcepted(sample));
    assert.ok(tried.filter(({ answers }) => answers.plain).length > 1000);
    assert.ok(tried.filter(({ answers }) => !answers.plain).length > 300);
    assert.deepEqual(
      tried.flatMap(({ sample, answers }) =>
        breach(answers) ? [`${breach(answers)}: ${JSON.stringify(sample)}`] : [],
      ),
      [],
    );
  });
}
