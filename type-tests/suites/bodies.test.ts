import assert from "node:assert/strict";
import { test } from "node:test";
import { COMPILERS } from "../tools/harness/compilers.js";
import { ask, type Quiz } from "../tools/laws/questions.js";

// Each way to call `defineWrapper` must take the same bodies.

const PRINTS_RESULT = "(fn) => (...args) => { const result = fn(...args); result.toString(); return result; }";

const SOUND = [
  "(fn) => (...args) => fn(...args)",
  "(fn) => fn",
  "(fn) => function (...args) { return fn.apply(this, args); }",
  "(fn) => (...args) => { String(args[0]); return fn(...args); }",
  "(fn) => (...args) => { const result = fn(...args); if (result instanceof Date) result.getTime(); return result; }",
  "(fn) => (...args) => fn(...args) ?? fn(...args)",
  "(fn) => { let last: [ReturnType<typeof fn>] | undefined; return (...args) => (last ??= [fn(...args)])[0]; }",
];

const UNSOUND = [
  "(fn) => (key) => fn(key)",
  "(fn) => () => fn()",
  "(fn) => (one, other) => fn(one, other)",
  "(fn) => (...args) => fn(...args, 1)",
  "(fn) => (...args) => fn(...args.slice(1))",
  "(fn) => (...args) => { args[0].toString(); return fn(...args); }",
  "(fn) => (...args) => { new WeakSet().add(args[0]); return fn(...args); }",
  '(fn) => (...args) => { const result = fn(...args); return "then" in result ? result : result; }',
  PRINTS_RESULT,
  "() => () => 42",
];

const quizzes: Quiz[] = [...SOUND, ...UNSOUND].map((body) => ({
  declarations: "declare const define: typeof m.defineWrapper;",
  questions: {
    withShape: `define<m.Shape>(${body});`,
    without: `define(${body});`,
    annotated: `const wrapper: m.Wrapper = define(${body});`,
  },
}));

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: a body is judged alike with a shape, without one and under an annotation`, () => {
    const answers = ask(compiler, "bodies", quizzes);
    const misjudged = [...SOUND, ...UNSOUND].flatMap((body, n) =>
      Object.entries(answers[n] ?? {})
        .filter(([, isTaken]) => isTaken !== SOUND.includes(body))
        .map(([form]) => `${form}: ${body}`),
    );
    // A limit: under an annotation a stand-in takes the place of the result, and no stand-in can be null.
    assert.deepEqual(misjudged, [`annotated: ${PRINTS_RESULT}`]);
  });
}
