import assert from "node:assert/strict";
import { test } from "node:test";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { TESTS } from "../tools/harness/paths.js";
import { diagnosticsOf, errorsOf } from "../tools/harness/programs.js";
import { project, readFiles } from "../tools/harness/workspace.js";

// A wrapper without a shape, on the compilers and settings that types.test.ts leaves out.

test("TypeScript 5.6: the claims about inferred wrappers hold", () => {
  const sources = readFiles(TESTS, "match", /^inferred[\w-]*\.ts$/);
  const diagnostics = diagnosticsOf("5.6", project("inference", withAssertions(sources), { types: ["node"] }));
  assert.ok(Object.keys(sources).length >= 5);
  assert.deepEqual(
    Object.entries(sources).flatMap(([name, text]) => brokenErrorClaims(name, text, diagnostics)),
    [],
  );
});

const BODIES = [
  "async (...args) => await fn(...args)",
  "(...args) => { try { return fn(...args); } catch { return undefined; } }",
  "(...args) => { fn(...args); }",
  "(...args) => new Set([fn(...args)])",
];

const program = `import { defineWrapper } from "match-args";
${BODIES.map((body, n) => `const wrapper${n} = defineWrapper((fn) => ${body});\nwrapper${n}(Math.abs)(1);`).join("\n")}`;

for (const compiler of ["5.4", "5.5"] as const) {
  test(`TypeScript ${compiler}: a body that changes the result gets one short error, which says what to write`, () => {
    const errors = errorsOf(compiler, project("inference", { "main.ts": program }));
    assert.deepEqual(
      errors.map((each) => each.length < 550 && /Declare a Shape.*needs TypeScript 5\.6/.test(each)),
      BODIES.map(() => true),
    );
  });
}

const LOOSE = `import { defineWrapper } from "match-args";
declare const open: { (fd: number): "fd"; (path: string): void };
const retried = defineWrapper((fn) => async (...args) => await fn(...args))(open);
//=> { (fd: number): Promise<"fd">; (path: string): Promise<void>; }
const boxed = defineWrapper((fn) => (...args) => ({ value: fn(...args) ?? 0 }))(open)(1);
//=> { value: number | "fd"; }
const applied = defineWrapper((fn) => async function (...args) { return { value: await fn.apply(this, args) }; })(open)(1);
//=> Promise<{ value: "fd"; }>
const called = defineWrapper((fn) => function (...args) { return [fn.call(this, ...args)]; })(<T>(value: T) => value)(open);
//=> (typeof open)[]
const mirrored = defineWrapper((fn) => function (...args) { return fn.apply(this, args); })(open)(1);
//=> "fd"`;

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: a result is inferred with \`strict\` off`, () => {
    assert.deepEqual(
      errorsOf(compiler, project("inference", withAssertions({ "main.ts": LOOSE }), { strict: false })),
      [],
    );
  });
}

const UNREAD = `import { defineWrapper } from "match-args";
declare class Box<T> { private value: T; constructor(value: T) }
const boxed = defineWrapper((fn) => (...args) => new Box(fn(...args)));
const erased = boxed(<T>(value: T) => value)(new Date());
//=> Box<unknown>
const plain = boxed((value: Date) => value)(new Date());
//=> Box<Date>`;

for (const compiler of ["5.9", "7"] as const) {
  test(`limit: TypeScript ${compiler}: without \`strictBindCallApply\`, a body that cannot be read erases`, () => {
    const sources = withAssertions({ "main.ts": UNREAD });
    assert.deepEqual(errorsOf(compiler, project("inference", sources, { strictBindCallApply: false })), []);
  });
}

const EITHER = `import { defineWrapper } from "match-args";
declare function listing<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Promise<R[]>;
declare function awaiting<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Promise<Awaited<R>[]>;
const either = Math.random() < 0.5 ? defineWrapper(listing) : defineWrapper(awaiting);
const ofEither = either(async () => 1)();
//=> Promise<Promise<number>[]> | Promise<number[]>`;

for (const compiler of ["5.7", "5.9", "7"] as const) {
  test(`TypeScript ${compiler}: two wrappers that differ only on a promise are not taken for one`, () => {
    assert.deepEqual(errorsOf(compiler, project("inference", withAssertions({ "main.ts": EITHER }))), []);
  });
}

test("limit: TypeScript 5.6 refuses a call to a union of two wrappers", () => {
  const errors = errorsOf("5.6", project("inference", { "main.ts": EITHER }));
  assert.match(errors.join("\n"), /main\.ts:5 TS2345: Argument of type '\[\(\) => Promise<number>\]'/);
});

const JAVASCRIPT = `import { defineWrapper } from "match-args";
const logged = defineWrapper((fn, /** @type {string} */ label) => function (...args) { return fn.apply(this, args); });
/** @type {string} */
const wrong = logged(Math.abs, "abs")(1);`;

for (const compiler of ["5.6", "5.9", "7"] as const) {
  test(`TypeScript ${compiler}: in JavaScript, a body may type a parameter with an inline comment`, () => {
    const errors = errorsOf(
      compiler,
      project("inference", { "main.js": JAVASCRIPT }, { allowJs: true, checkJs: true }),
    );
    assert.deepEqual(errors, ["main.js:4 TS2322: Type 'number' is not assignable to type 'string'."]);
  });
}
