import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { moduleFor, PRELUDE, usesOn } from "../tools/emit/uses.js";
import { COMPILERS, compile, type Diagnostic } from "../tools/harness/compilers.js";
import { consumer } from "../tools/harness/consumer.js";
import { TESTS } from "../tools/harness/paths.js";
import { publicNames } from "../tools/harness/public-names.js";
import { projectFiles, readFiles, writeFiles } from "../tools/harness/workspace.js";

const MOST_CHARACTERS = 10_000;

/** The private names that libraries' declarations have been seen to mention. None may ever be taken off this list. */
const PROMISED = join(TESTS, "tools/emit/promised-names.txt");

const home = consumer();
const USES = usesOn("7");

// A name that the consumer cannot resolve would be `any`.
const userOf = (n: number) => `import type { use } from "./out/use-${n}.js";
import type { One, Service } from "./out/prelude.js";
type Given = ReturnType<typeof use<Date, One<Date>, Service<Date>>>;
export const isVague: 0 extends 1 & Given ? true : false = false;`;

const describe = ({ file, message }: Diagnostic) =>
  `${USES[Number(/\d+/.exec(file))]} (${file}): ${message.slice(0, 300)}`;

test("every public name is used", () => {
  const unused = publicNames().filter(({ name }) => !USES.some((use) => new RegExp(`\\b${name}\\b`).test(use)));
  assert.deepEqual(unused, []);
});

const mentioned = new Set<string>();

for (const compiler of COMPILERS) {
  // A process of its own, which is killed if it does not end.
  test(`TypeScript ${compiler}: generic code emits short declarations, and they check in a consumer`, () => {
    const uses = usesOn(compiler);
    const modules = Object.fromEntries(uses.map((use, n) => [`use-${n}.ts`, moduleFor(use)]));
    const emit = { lib: ["es2022"], noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };
    writeFiles(home, projectFiles({ "prelude.ts": PRELUDE, ...modules }, emit));
    assert.deepEqual(compile(compiler, home).diagnostics.map(describe), []);

    const emitted = readFiles(join(home, "out"), ".", /^use-/);
    const texts = uses.map((_, n) => emitted[`use-${n}.d.ts`] ?? "elided");
    const faults = texts.flatMap((text, n) =>
      text.length >= MOST_CHARACTERS || /node_modules|elided|\/dist\//.test(text) ? [`${USES[n]}: ${text.length}`] : [],
    );
    assert.deepEqual(faults, []);
    for (const [name] of texts.join().matchAll(/(?<=match-args\/internal"[^)]*\)\.)\w+/g)) mentioned.add(name);

    const users = Object.fromEntries(uses.map((_, n) => [`user-${n}.ts`, userOf(n)]));
    writeFiles(home, projectFiles(users, { lib: ["es2022"], skipLibCheck: false, skipDefaultLibCheck: true }));
    assert.deepEqual(compile(compiler, home).diagnostics.map(describe), []);
  });
}

test("the private names that declarations mention are those promised, and each promised name still exists", () => {
  const listed = () => readFileSync(PROMISED, "utf8").split("\n").filter(Boolean);
  if (process.env.UPDATE_SNAPSHOTS)
    writeFileSync(PROMISED, `${[...new Set([...listed(), ...mentioned])].sort().join("\n")}\n`);
  const shipped = readFileSync(join(home, "node_modules/match-args/dist/internal.d.cts"), "utf8");
  assert.ok(mentioned.size > 0);
  assert.deepEqual(
    [...mentioned].filter((name) => !listed().includes(name)),
    [],
  );
  assert.deepEqual(
    listed().filter((name) => !new RegExp(`^export \\w+ ${name}\\b`, "m").test(shipped)),
    [],
  );
  // The bundler numbers a name that is used twice, and the number could change.
  assert.deepEqual(shipped.match(/\w+\$\d/g), null);
});
