import assert from "node:assert/strict";
import { test } from "node:test";
import { aliasesOf, functionsDiffer } from "../conformance/shapes.js";
import { sourceOf } from "../harness/checker.js";
import { describe } from "../harness/compilers.js";
import { diagnosticsIn, diagnosticsOf, programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { SEED } from "../laws/questions.js";
import { DECLARATIONS, GLOBALS, render, samples } from "../laws/signatures.js";

const all = samples(300, SEED).map((sample, n) => ({
  ...sample,
  n,
  text: `${render(sample.base, "a")} against ${render(sample.candidate, "b")}`,
}));

const declarations = all.map(
  ({ n, base, candidate, index }) => `
    interface A${n} ${render(base, "a")}
    interface B${n} ${render(candidate, "b")}
    export type Base${n} = A${n};
    export type Candidate${n} = B${n};
    export type Rebuilt${n} = m.FromSignatures<m.Signatures<Base${n}>>;
    export type Restored${n} = m.RemoveArg<m.InsertArgs<Base${n}, ${index}, [extra: symbol]>, ${index}>;
    export type Fns${n} = { base: Base${n}; candidate: Candidate${n}; wrapper: m.MatchArgs<Base${n}> };`,
);

// One question a line; the answer is yes if the line compiles.
const questions = all.flatMap(({ n, calls }) => [
  `(null as unknown as m.Passes<m.Same<t.Base${n}, t.Candidate${n}>>) satisfies true; // same ${n}`,
  `(null as unknown as m.Passes<m.Compatible<t.Base${n}, t.Candidate${n}>>) satisfies true; // compatible ${n}`,
  `declare const on${n}: Date & t.Fns${n}, off${n}: t.Fns${n};`,
  ...calls.flatMap((args, c) =>
    ["base", "candidate", "wrapper"].flatMap((fn) =>
      ["on", "off"].map((holder) => `${holder}${n}.${fn}(${args}); // ${holder} ${fn} ${n} ${c}`),
    ),
  ),
]);
const header = 'import type * as m from "match-args";';
const lines = [`${header} import type * as t from "./types.js"; ${DECLARATIONS.replace("\n", " ")}`, ...questions];
const directory = project(
  "laws",
  { "globals.d.ts": GLOBALS, "types.ts": header + declarations.join(""), "questions.ts": lines.join("\n") },
  { lib: ["es2022"] },
);

const program = programOf(directory);
const checker = program.getTypeChecker();
const typeOf = aliasesOf(checker, sourceOf(program, directory, "types.ts"));

for (const [law, alias] of [
  ["read then build", "Rebuilt"],
  ["insert then remove", "Restored"],
]) {
  test(`${law} is the identity`, () => {
    const broken = all.flatMap(({ n, base }) => {
      const difference = functionsDiffer(checker, typeOf(`Base${n}`), typeOf(`${alias}${n}`), {
        receiver: true,
        result: "same",
        order: alias === "Rebuilt" ? "declared" : "any",
      });
      return difference ? [`${render(base, "a")}: ${difference}`] : [];
    });
    assert.deepEqual(broken, []);
  });
}

for (const compiler of ["5.9", "7"] as const) {
  const diagnostics = compiler === "5.9" ? diagnosticsIn(program, directory) : diagnosticsOf(compiler, directory);
  const refused = new Set(diagnostics.map(({ line }) => lines[line - 1]?.split("// ")[1]));
  const yes = (question: string) => !refused.has(question);
  const calls = all.flatMap(({ n, text, calls }) =>
    calls.map((args, c) => ({ n, id: `${n} ${c}`, text: `(${args}) on ${text}` })),
  );
  const isMixed = (answers: boolean[]) =>
    [true, false].every((answer) => answers.filter((each) => each === answer).length >= 10);

  test(`TypeScript ${compiler}: the generated types compile, and each question gets both answers`, () => {
    assert.deepEqual(
      diagnostics.filter(({ file, code }) => file !== "questions.ts" || code === 2589).map(describe),
      [],
    );
    assert.ok(isMixed(all.map(({ n }) => yes(`same ${n}`))));
    assert.ok(isMixed(all.filter(({ n }) => !yes(`same ${n}`)).map(({ n }) => yes(`compatible ${n}`))));
    assert.ok(isMixed(calls.map(({ id }) => yes(`on base ${id}`))));
  });

  test(`TypeScript ${compiler}: a wrapper accepts exactly the calls that its source accepts`, () => {
    const broken = calls.filter(({ id }) => yes(`on base ${id}`) !== yes(`off wrapper ${id}`));
    assert.deepEqual(
      broken.map(({ text }) => text),
      [],
    );
  });

  test(`TypeScript ${compiler}: Same implies Compatible`, () => {
    const broken = all.filter(({ n }) => yes(`same ${n}`) && !yes(`compatible ${n}`));
    assert.deepEqual(
      broken.map(({ text }) => text),
      [],
    );
  });

  test(`TypeScript ${compiler}: a Compatible candidate accepts every call that its base accepts`, () => {
    const refuses = (id: string) =>
      ["on", "off"].some((holder) => yes(`${holder} base ${id}`) && !yes(`${holder} candidate ${id}`));
    const broken = calls.filter(({ n, id }) => yes(`compatible ${n}`) && refuses(id));
    assert.deepEqual(
      broken.map(({ text }) => text),
      [],
    );
  });
}
