import { join } from "node:path";
import type { Compiler } from "../harness/compilers.js";
import { TESTS } from "../harness/paths.js";
import { readFiles } from "../harness/workspace.js";
import { type Answers, ask, type Quiz } from "../laws/questions.js";
import { LIBRARIES, SHAPED_PRELUDE } from "./shaped-uses.js";
import { SOURCES, type Use, usesOf } from "./uses.js";
import { labelOf, PUBLISHED, type Published } from "./wrappers.js";

/**
 * What `defineWrapper` does for a wrapper, if it loses no use.
 *
 *   "better"     a call to an overload compiles that did not
 *   "unread"     the wrapper saw only the last overload, and an overloaded source now gives an error that says why
 */
export type Outcome = { verdict: "better" | "same" | "unread"; lost: string[]; compiled: number };

const PRELUDE = `import { defineWrapper } from "match-args";
${PUBLISHED.map(({ from, name }, n) => `import { ${name} as imported${n} } from "${from}";`).join("\n")}
type Holes<T> = 0 extends 1 & T ? "any" : [T] extends [never] ? "never" : never;
type Members<T> = Pick<T, keyof T>;`;

function quizOf(wrapper: Published, index: number): Quiz {
  const on = (code: string, side: string): string => code.replace(/\bW\b/, side);
  const questions = usesOf(wrapper).flatMap(({ kind, code }, n) => [
    [`theirs${n}`, `const theirs${n} = ${on(code, "theirs")};`],
    [`ours${n}`, `const ours${n} = ${on(code, "ours")};`],
    [
      `asGood${n}`,
      kind === "members"
        ? `ours${n} satisfies Members<typeof theirs${n}>;`
        : `ours${n} satisfies typeof theirs${n}; null! as Holes<Awaited<typeof ours${n}>> satisfies Holes<Awaited<typeof theirs${n}>>;`,
    ],
  ]);
  const refusal = `ours(${wrapper.call.replace("$", "soon.open")})`;
  return {
    declarations: `const theirs = imported${index}${wrapper.access ?? ""}, ours = defineWrapper(theirs);`,
    questions: { ...Object.fromEntries(questions), told: `${refusal}["match-args error"].includes("Shape");` },
  };
}

function isLost({ kind }: Use, n: number, is: Answers): boolean {
  return kind === "wrong"
    ? !is[`theirs${n}`] && Boolean(is[`ours${n}`])
    : Boolean(is[`theirs${n}`]) && !(is[`ours${n}`] && is[`asGood${n}`]);
}

function outcomeOf(wrapper: Published, is: Answers): Outcome {
  const uses = usesOf(wrapper);
  const gains = uses.some(
    ({ kind, isOverloaded }, n) => kind === "good" && isOverloaded && !is[`theirs${n}`] && is[`ours${n}`],
  );
  const keptFirst = uses.some(({ code }, n) => /\.open\b.*\(1\)$/.test(code) && is[`theirs${n}`]);
  const isUnread = Boolean(is.told) && !keptFirst;
  return {
    verdict: isUnread ? "unread" : gains ? "better" : "same",
    lost: uses.flatMap((use, n) => (isLost(use, n, is) && !(isUnread && use.isOverloaded) ? [use.code] : [])),
    compiled: uses.filter((_, n) => is[`theirs${n}`]).length,
  };
}

/** Makes each use with the published wrapper, and again with what `defineWrapper` makes of it. */
export function outcomes(compiler: Compiler): Record<string, Outcome> {
  const answers = ask(compiler, "published", PUBLISHED.map(quizOf), SOURCES, PRELUDE);
  return Object.fromEntries(PUBLISHED.map((wrapper, n) => [labelOf(wrapper), outcomeOf(wrapper, answers[n] ?? {})]));
}

/** For each library in ./shaped, the uses that fail under its own declaration or under ours. */
export function failedUses(compiler: Compiler, whose: "theirs" | "ours"): Record<string, string[]> {
  const libraries = Object.entries(LIBRARIES);
  const imports = libraries.map(
    ([from, { name, isDefault }]) =>
      `import ${isDefault ? name : `{ ${name} }`} from "${whose === "ours" ? `./shaped/${from}.js` : from}";`,
  );
  const quizzes = libraries.map(([, { documented, beyond }]) => ({
    declarations: "",
    questions: Object.fromEntries([...documented, ...beyond].map((use) => [use, use])),
  }));
  const shaped = readFiles(join(TESTS, "tools/published"), "shaped", /\.ts$/);
  const prelude = [...imports, SHAPED_PRELUDE].join("\n");
  const answers = ask(compiler, "published", quizzes, '/// <reference lib="dom" />', prelude, shaped);
  return Object.fromEntries(
    libraries.map(([from], n) => [
      from,
      Object.entries(answers[n] ?? {}).flatMap(([use, holds]) => (holds ? [] : [use])),
    ]),
  );
}
