import assert from "node:assert/strict";
import { test } from "node:test";
import { manual } from "../tools/harness/snippets.js";
import { PRELUDE, type Trial, trials } from "../tools/laws/parity/law.js";
import { AS_VALUE } from "../tools/laws/parity/places.js";
import { type Answers, ask, assertLaw } from "../tools/laws/questions.js";

// On a source with one signature, what a plain generic wrapper accepts ours accepts, in any place and with as good a type. What it
// refuses, ours refuses. And what ours gains on overloads is true.

/** Where the law does not hold, by the words in which the manual says so. */
const EXCEPTIONS: Record<string, (trial: Trial, is: Answers) => boolean> = {
  // Plain generics let a method be called without its receiver.
  "An arrow function loses `this`": ({ source, place }) => source === "method" && !place.includes("inline"),
  "Some wrappers need a shape for overloads": ({ outer, inner, place }, is) =>
    place in AS_VALUE
      ? is.isValue === false || [outer, inner].includes("holding")
      : outer === "holding" && place === "inline, literal",
  "A generic source loses its type parameters in `flow`": ({ source, place, declarations }) =>
    place === "flowed" && (["generic", "bounded"].includes(source) || declarations.includes("source: { <")),
};

/** Uses that plain generics refuse although they are right. */
const isRightAnyway = ({ outer, inner, place }: Trial, is: Answers): boolean =>
  // `flow` holds the first wrapper's result to the second's constraint before it has a source. And no promise holds another.
  !is.plain && (place === "flowed" || (place === "assigned" && outer === "later" && inner === "awaiting"));

const all = trials();

// One program of them all would run 5.9 out of memory.
const batches = Array.from({ length: all.length / 500 }, (_, n) => all.slice(500 * n, 500 * (n + 1)));

function breach({ plain, ours, asGood, plainIsVague, oursIsVague }: Answers): string | undefined {
  if (plain !== ours) return plain ? "refused" : "accepted";
  return plain && (!asGood || (oursIsVague && !plainIsVague)) ? "a worse type" : undefined;
}

test("each exception is a stated limit", () => {
  assert.deepEqual(
    Object.keys(EXCEPTIONS).filter((words) => !manual()["docs/limits.md"]?.includes(words)),
    [],
  );
});

for (const compiler of ["5.9", "7"] as const) {
  const answers = batches.flatMap((batch) => ask(compiler, "laws-of-parity", batch, "", PRELUDE));

  test(`TypeScript ${compiler}: a wrapper does what one with plain generics does, wherever it is put`, () => {
    const tried = all
      .map((trial, n) => ({ trial, is: answers[n] ?? {} }))
      .filter(
        ({ trial, is }) =>
          !isRightAnyway(trial, is) && !Object.values(EXCEPTIONS).some((applies) => applies(trial, is)),
      );
    assert.ok(tried.filter(({ is }) => is.plain).length > 1500);
    assert.ok(tried.filter(({ is }) => !is.plain).length > 500);
    assert.deepEqual(
      tried.flatMap(({ trial: { scope = "", declarations, questions }, is }) =>
        breach(is) ? [`${breach(is)}: ${questions.ours} ${scope}${declarations.replace(/\s+/g, " ")}`] : [],
      ),
      [],
    );
  });

  const direct = answers.map((is, n) => (all[n]?.place === "called" && "several" in is ? is : {}));

  test(`TypeScript ${compiler}: it keeps the wrapper's own properties, unless it keeps overloads by a reading`, () => {
    assertLaw(
      all,
      direct,
      (is) => is.hasProperty && is.plain,
      (is) => is.keepsProperty || is.several,
    );
  });

  test(`TypeScript ${compiler}: among overloads, a call's result holds what the wrapper gives for that overload alone`, () => {
    assertLaw(
      all,
      direct,
      (is) => is.plain && is.several,
      (is) => is.holds,
    );
  });
}
