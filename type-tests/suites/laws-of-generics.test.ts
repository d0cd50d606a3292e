import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { ask, assertLaw, type Quiz, SEED } from "../tools/laws/questions.js";

const TYPES = [
  "string",
  '"a" | "b"',
  "number",
  "1",
  "boolean",
  "Date",
  "Date | null",
  "string[]",
  "{ k: 1 }",
  "{ k: 1; m: 2 }",
  "void",
  "unknown",
  "any",
];
const VALUES = [
  '"a"',
  "1",
  "true",
  "null",
  "new Date()",
  '["a"]',
  "[1, 2]",
  "{ k: 1 }",
  "{ k: { m: true } }",
  "literal",
  "either",
  "() => 1",
];

/** A generic signature, and the arguments for it. `KEY` and `VALUE` are filled in. */
const METHODS: [signature: string, args: string][] = [
  ["<K extends keyof P>(key: K): P[K]", "KEY"],
  ["<K extends keyof P>(key: K): P[K] | undefined", "KEY"],
  ["<K extends keyof P>(key: K): P[K][]", "KEY"],
  ["<K extends keyof P>(key: K, value: P[K]): P[K]", "KEY, VALUE"],
  ["<K extends keyof P, D>(key: K, fallback: D): P[K] | D", "KEY, VALUE"],
  ["<K extends keyof P>(key: K): K", "KEY"],
  ["<K extends keyof P>(key: K): { value: P[K] }", "KEY"],
  ["<T>(value: T): T", "VALUE"],
  ["<T>(value: T): T[]", "VALUE"],
  ["<T>(value: T): T | null", "VALUE"],
  ["<T extends object>(value: T): T", "VALUE"],
  ["<T>(items: T[]): T | undefined", "VALUE"],
  ["<T>(value: T): T extends string ? 1 : 2", "VALUE"],
  ["<T>(value: unknown): T", "VALUE"],
  ["<T>(value: unknown): T[]", "VALUE"],
  ["<T>(value: unknown): T | null", "VALUE"],
];

const sample = fc.tuple(
  fc.array(fc.constantFrom(...TYPES), { minLength: 3, maxLength: 3 }),
  fc.constantFrom(...METHODS),
  fc.constantFrom('"k0"', '"k1"', '"k2"'),
  fc.constantFrom(...VALUES),
);

const quizzes: Quiz[] = fc
  .sample(sample, { numRuns: 300, seed: SEED })
  .map(([types, [signature, form], key, value]) => {
    const args = form.replace("KEY", key).replace("VALUE", value);
    return {
      declarations: `interface P { ${types.map((type, n) => `k${n}: ${type}`).join("; ")} }
      interface S { f${signature} }
      declare const local: S, remote: m.Remote<S>, call: m.Dispatch<S>, literal: "a", either: string | number;
      declare function settled<T>(promise: Promise<T>): [T]; /* ${args} */`,
      questions: {
        taken: `const truth = [local.f(${args})] as const;`,
        remoteTakes: `const far = settled(remote.f(${args}));`,
        dispatchTakes: `const sent = [call("f", ${args})] as const;`,
        remoteHolds: "truth[0] satisfies (typeof far)[0];",
        dispatchHolds: "truth[0] satisfies (typeof sent)[0];",
        remoteIsExact: "far[0] satisfies (typeof truth)[0];",
      },
    };
  });

for (const compiler of ["5.9", "7"] as const) {
  const answers = ask(compiler, "laws-of-generics", quizzes);

  test(`TypeScript ${compiler}: Remote and Dispatch take exactly the calls that a generic method takes`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.taken,
      (is) => is.remoteTakes && is.dispatchTakes,
    );
    assertLaw(
      quizzes,
      answers,
      (is) => !is.taken,
      (is) => !is.remoteTakes && !is.dispatchTakes,
    );
  });

  test(`TypeScript ${compiler}: a narrowed result is never narrower than the truth, and most are exact`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.taken,
      (is) => is.remoteHolds && is.dispatchHolds,
    );
    const taken = answers.filter((is) => is.taken);
    assert.ok(taken.filter((is) => is.remoteIsExact).length > taken.length / 2);
  });
}
