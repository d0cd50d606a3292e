import assert from "node:assert/strict";
import { test } from "node:test";
import ts from "typescript-5.9";
import { aliasesOf, functionsDiffer } from "../tools/conformance/shapes.js";
import { sourceOf } from "../tools/harness/checker.js";
import { diagnosticsIn, diagnosticsOf, programOf } from "../tools/harness/programs.js";
import { type Answers, assertLaw, examOf, passes, SEED } from "../tools/laws/questions.js";
import { CALLS, DECLARATIONS, render, samples } from "../tools/laws/signatures.js";

const HOLDERS = ["on", "off"];
const callNumbers = Array.from({ length: CALLS }, (_, n) => n);

// Each function is called on a Date, which some overloads want as `this`, and off it.
// `Erased` leaves each generic signature's form with constraints in the checker, where `functionsDiffer` looks for it.
const quizzes = samples(300, SEED).map(({ base, candidate, index, calls }) => ({
  declarations: `interface A ${render(base, "a")}
    interface B ${render(candidate, "b")}
    type Base = A;
    type Rebuilt = m.FromSignatures<m.Signatures<A>>;
    type Restored = m.RemoveArg<m.InsertArgs<A, ${index}, [extra: symbol]>, ${index}>;
    type Erased = m.Args<Restored>;
    declare const off: { base: A; candidate: B; wrapper: m.MatchArgs<A> }, on: Date & typeof off;
    /* called with ${calls.map((args) => `(${args})`).join(" ")} */`,
  questions: {
    same: passes("m.Same<A, B>"),
    compatible: passes("m.Compatible<A, B>"),
    ...Object.fromEntries(
      ["on.base", "off.base", "on.candidate", "off.candidate", "off.wrapper"].flatMap((callee) =>
        calls.map((args, n) => [`${callee} ${n}`, `${callee}(${args});`]),
      ),
    ),
  },
}));
const { directory, mark } = examOf("laws", quizzes, DECLARATIONS);

/** What 5.9 reports, and how each round trip differs from its base. */
function withRoundTrips() {
  const program = programOf(directory);
  const diagnostics = diagnosticsIn(program, directory);
  const checker = program.getTypeChecker();
  const scopes = sourceOf(program, directory, "quiz.ts").statements.filter(ts.isModuleDeclaration);
  assert.equal(scopes.length, quizzes.length);
  const differences = (alias: string, order: "declared" | "any", edits: number) =>
    scopes.flatMap(({ body }, n) => {
      const typeOf = aliasesOf(checker, body as ts.ModuleBlock);
      const found = functionsDiffer(checker, typeOf("Base"), typeOf(alias), {
        receiver: true,
        result: "same",
        order,
        edits,
      });
      return found ? [`${quizzes[n]?.declarations}: ${found}`] : [];
    });
  return { diagnostics, rebuilt: differences("Rebuilt", "declared", 1), restored: differences("Restored", "any", 2) };
}

const { diagnostics, rebuilt, restored } = withRoundTrips();

test("read then build is the identity", () => assert.deepEqual(rebuilt, []));

test("insert then remove is the identity", () => assert.deepEqual(restored, []));

for (const compiler of ["5.9", "7"] as const) {
  const answers = mark(compiler === "5.9" ? diagnostics : diagnosticsOf(compiler, directory));
  const holds = (premise: (each: Answers) => unknown, law: (each: Answers) => unknown) =>
    assertLaw(quizzes, answers, premise, law);
  const isMixed = (some: unknown[]) =>
    [true, false].every((answer) => some.filter((each) => each === answer).length >= 10);

  test(`TypeScript ${compiler}: the generated types compile, and each question gets both answers`, () => {
    assert.ok(isMixed(answers.map(({ same }) => same)));
    assert.ok(isMixed(answers.filter(({ same }) => !same).map(({ compatible }) => compatible)));
    assert.ok(isMixed(answers.flatMap((each) => callNumbers.map((n) => each[`on.base ${n}`]))));
  });

  test(`TypeScript ${compiler}: a wrapper accepts exactly the calls that its source accepts`, () => {
    holds(
      () => true,
      (each) => callNumbers.every((n) => each[`on.base ${n}`] === each[`off.wrapper ${n}`]),
    );
  });

  test(`TypeScript ${compiler}: Same implies Compatible`, () => {
    holds(
      ({ same }) => same,
      ({ compatible }) => compatible,
    );
  });

  test(`TypeScript ${compiler}: a Compatible candidate accepts every call that its base accepts`, () => {
    holds(
      ({ compatible }) => compatible,
      (each) =>
        callNumbers.every((n) => HOLDERS.every((on) => !each[`${on}.base ${n}`] || each[`${on}.candidate ${n}`])),
    );
  });
}
