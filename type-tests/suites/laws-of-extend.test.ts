import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { ask, assertLaw, type Quiz, SEED } from "../tools/laws/questions.js";

// Whether `Extend` keeps type parameters or erases them, it drops no overload, picks no other, and keeps no false guard.

/** Type parameters, parameters, the value in the result, and arguments that the overload takes. */
const OVERLOADS: [typeParameters: string, parameters: string, value: string, args: string][] = [
  ["", "", "0", ""],
  ["", "text: string", "string", '"text"'],
  ["", 'kind: "a"', "1", '"a"'],
  ["", "id: number, flag?: boolean", "number", "1, true"],
  ["", "day: Date | null", "Date", "null"],
  ["", "bag: { k: 1 }, size: number", "number", "{ k: 1 }, 2"],
  ["<T>", "", "T", ""],
  ["<T>", "items: T[]", "T", "[day]"],
  ["<T>", "items: Set<T>, index?: number", "T", "new Set([day]), 0"],
  ["<T, U>", "items: T[], each: (item: T) => U", "U", "[day], String"],
  ["<T extends symbol>", "...keys: T[]", "T", "key, key"],
  ["<A extends RegExp[]>", "...patterns: A", "A", "/a/, /b/"],
  ["<T>", "one: boolean, two: T, three: T", "T", "true, day, day"],
];

const ADDITIONS = [
  "[]",
  "[]",
  "[unknown]",
  "[unknown, { more?: 1 }?]",
  "[unknown?, unknown?, unknown?, signal?: symbol]",
  "[{}?]",
];

const SHARED =
  "declare const day: Date, key: unique symbol, mystery: unknown; declare function boxed<T>(value: T): [T];";

const sample = fc.tuple(
  fc.uniqueArray(fc.constantFrom(...OVERLOADS), { minLength: 1, maxLength: 4 }),
  fc.nat(),
  fc.constantFrom(...ADDITIONS),
  fc.constantFrom("", "", "<T>(value: unknown, like: T[], strict: 1, more: 2): value is T;"),
);

const quizzes: Quiz[] = fc.sample(sample, { numRuns: 300, seed: SEED }).map(([list, pick, added, guard]) => {
  const signatures = list.map(
    ([own, parameters, value], n) => `${own}(${parameters}): { tag: ${n}; value: ${value} };`,
  );
  const args = list[pick % list.length]?.[3];
  return {
    declarations: `type F = { ${signatures.join(" ")} ${guard} };
    declare const source: F, extended: m.Extend<F, ${added}, null>; /* ${args} */`,
    questions: {
      isFunction: "extended satisfies m.AnyFunction;",
      leavesArguments: `(null as unknown as ${added}) satisfies [] | [unknown];`,
      taken: `const truth = boxed(source(${args}));`,
      takes: `const ours = boxed(extended(${args}));`,
      holds: "truth satisfies typeof ours; [null] satisfies typeof ours;",
      picksTheSame: "ours[0]?.tag satisfies (typeof truth)[0]['tag'] | undefined;",
      isExact: "ours[0] satisfies (typeof truth)[0] | null;",
      isGeneric: list[pick % list.length]?.[0] ? "" : "1 satisfies 0;",
      hasGuard: "if (source(mystery, [day], 1, 2)) mystery.getTime();",
      keepsGuard: "if (extended(mystery, [day], 1, 2)) mystery.getTime();",
    },
  };
});

for (const compiler of ["5.4", "5.9", "7"] as const) {
  const answers = ask(compiler, "laws-of-extend", quizzes, SHARED);

  test(`TypeScript ${compiler}: a call that Extend takes picks the source's overload, and its result holds`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.taken && is.takes,
      (is) => is.holds && is.picksTheSame,
    );
  });

  test(`TypeScript ${compiler}: unless it narrows the arguments or is an error, Extend takes every call of the source`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.taken && is.isFunction && is.leavesArguments,
      (is) => is.takes,
    );
  });

  test(`TypeScript ${compiler}: a guard whose result is widened is no guard`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.hasGuard,
      (is) => !is.keepsGuard,
    );
  });

  test(`TypeScript ${compiler}: both the exact and the erased way are tried`, () => {
    const generic = answers.filter((is) => is.isGeneric && is.takes);
    const exact = generic.filter((is) => is.isExact).length;
    assert.ok(exact >= 10 && generic.length - exact >= 10, `${exact} of ${generic.length}`);
  });
}
