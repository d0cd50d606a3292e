import assert from "node:assert/strict";
import { type Compiler, type Diagnostic, describe } from "../harness/compilers.js";
import { diagnosticsOf } from "../harness/programs.js";
import { type Files, project } from "../harness/workspace.js";

export const SEED: number = Number(process.env.SEED ?? 2026);

/** The code of "Type instantiation is excessively deep and possibly infinite". */
const TOO_DEEP = 2589;

/**
 * Declarations that must compile, and statements by name. The answer to each is yes if it compiles, or, for one that ends in
 * `// refused: text`, if it fails with that text. With a `scope`, such as `<T>(row: T)`, they are the body of a function that has those parameters.
 */
export type Quiz = { scope?: string; declarations: string; questions: Record<string, string> };

export type Answers = Record<string, boolean>;

/** A project that holds quizzes, and how to read the answers from the errors in it. */
export type Exam = { directory: string; mark(diagnostics: Diagnostic[]): Answers[] };

/** Writes each quiz into a namespace of its own in `quiz.ts`. They all see what `shared` and `prelude` declare, and may import `modules`. */
export function examOf(name: string, quizzes: Quiz[], shared = "", prelude = "", modules: Files = {}): Exam {
  const lines = ['import type * as m from "match-args";', ...prelude.split("\n")];
  const places = quizzes.map(({ scope, declarations, questions }, index) => {
    lines.push(
      `${scope ? `function quiz${index}${scope}` : `namespace Quiz${index}`} { ${declarations.replaceAll("\n", " ")}`,
    );
    const own = Object.entries(questions).map(([key, statement]) => [key, lines.push(statement)] as const);
    lines.push("}");
    return own;
  });
  const asked = new Set(places.flat().map(([, line]) => line));
  const isAnswer = ({ file, line, code }: Diagnostic): boolean =>
    file === "quiz.ts" && asked.has(line) && code !== TOO_DEEP;
  return {
    directory: project(name, { ...modules, "shared.d.ts": shared, "quiz.ts": lines.join("\n") }, { lib: ["es2022"] }),
    mark(diagnostics) {
      assert.deepEqual(diagnostics.filter((each) => !isAnswer(each)).map(describe), []);
      const answerAt = (line: number): boolean => {
        const errors = diagnostics.filter((each) => each.line === line);
        const reason = /\/\/ refused: (.*)/.exec(lines[line - 1] ?? "")?.[1];
        return reason ? errors.some(({ message }) => message.includes(reason)) : errors.length === 0;
      };
      return places.map((own) => Object.fromEntries(own.map(([key, line]) => [key, answerAt(line)])));
    },
  };
}

/** The compiler's answers. */
export function ask(compiler: Compiler, ...exam: Parameters<typeof examOf>): Answers[] {
  const { directory, mark } = examOf(...exam);
  return mark(diagnosticsOf(compiler, directory));
}

/** A statement that compiles if the check passes. */
export function passes(check: string): string {
  return `(null as unknown as m.Passes<${check}>) satisfies true;`;
}

type Condition = (each: Answers) => unknown;

/** Fails with the quizzes that meet `premise` and break `law`. At least ten must meet it, or the law has not been tried. */
export function assertLaw(quizzes: Quiz[], answers: Answers[], premise: Condition, law: Condition): void {
  assert.ok(answers.filter(premise).length >= 10, "too few samples meet the premise");
  const breaches = quizzes.filter((_, n) => premise(answers[n] ?? {}) && !law(answers[n] ?? {}));
  assert.deepEqual(
    breaches.map(({ scope = "", declarations, questions }) => `${scope} ${declarations} ${questions.ours ?? ""}`),
    [],
  );
}
