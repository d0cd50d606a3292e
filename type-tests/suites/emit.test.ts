import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { test } from "node:test";
import { publicNames } from "../../scripts/public-names.js";
import { RECIPE_USES } from "../tools/emit/recipes.js";
import { EMIT, isBroken, moduleFor, PRELUDE, usesOn } from "../tools/emit/uses.js";
import { COMPILERS, compile, type Diagnostic } from "../tools/harness/compilers.js";
import { consumer } from "../tools/harness/consumer.js";
import { TESTS } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { snippets } from "../tools/harness/snippets.js";
import { project, projectFiles, readFiles, writeFiles } from "../tools/harness/workspace.js";

const MOST_CHARACTERS = 10_000;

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

const recipes = Object.entries({ ...snippets(), ...readFiles(TESTS, "match/inferred-uses", /\.ts$/) }).flatMap(
  ([path, text]) => (/docs-recipes-md|inferred-uses/.test(path) ? [[basename(path), text] as const] : []),
);

/** A second module, which exports whatever the recipe does under a type that it has to write out. */
function passingOn(name: string, text: string): string {
  const values = [...text.matchAll(/^export const (\w+)/gm)].map(([, value]) => value);
  return `import * as recipe from "./${name.replace(/ts$/, "js")}";\nexport const { ${values.join(", ")} } = recipe;`;
}

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: each recipe works from a second module with \`declaration\` on`, () => {
    const seconds = recipes.map(([name, text]) => [`second-${name}`, passingOn(name, text)]);
    const sources = { ...Object.fromEntries([...recipes, ...seconds]), "uses.ts": RECIPE_USES };
    const emit = {
      types: ["node"],
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: ".",
      outDir: "out",
    };
    const directory = project("emit-recipes", sources, emit);
    assert.ok(recipes.length > 20);
    assert.deepEqual(errorsOf(compiler, directory), []);
  });

  test(`TypeScript ${compiler}: a library's own names do not clash with the private ones that it passes on`, () => {
    const own = ["Context", "Task", "Entry", "Parameter", "Signature", "Body", "Fit", "Output", "Reply", "Known"];
    const sources = {
      "own.ts": own.map((name) => `export type ${name} = 1;`).join("\n"),
      "index.ts": 'export type * from "./own.js";\nexport type * from "match-args/internal";',
    };
    assert.deepEqual(errorsOf(compiler, project("emit-clash", sources)), []);
  });
}

for (const compiler of COMPILERS) {
  // A process of its own, which is killed if it does not end.
  test(`TypeScript ${compiler}: generic code emits short declarations, and they check in a consumer`, () => {
    const uses = usesOn(compiler);
    const modules = Object.fromEntries(uses.map((use, n) => [`use-${n}.ts`, moduleFor(use)]));
    writeFiles(home, projectFiles({ "prelude.ts": PRELUDE, ...modules }, EMIT));
    assert.deepEqual(compile(compiler, home).diagnostics.map(describe), []);

    const emitted = readFiles(join(home, "out"), ".", /^use-/);
    const texts = uses.map((_, n) => emitted[`use-${n}.d.ts`] ?? "elided");
    const faults = texts.flatMap((text, n) =>
      text.length >= MOST_CHARACTERS || isBroken(text) ? [`${USES[n]}: ${text.length}`] : [],
    );
    assert.deepEqual(faults, []);

    const users = Object.fromEntries(uses.map((_, n) => [`user-${n}.ts`, userOf(n)]));
    writeFiles(home, projectFiles(users, { lib: ["es2022"], skipLibCheck: false, skipDefaultLibCheck: true }));
    assert.deepEqual(compile(compiler, home).diagnostics.map(describe), []);
  });
}

test("limit: wrappers stacked on a type parameter double the declaration, and one wrapper made of them does not", () => {
  const stacked = (count: number) => `${"listed(".repeat(count)}fn${")".repeat(count)}`;
  const module = (body: string) => `import { type AnyFunction, defineWrapper } from "match-args";
    const listed = defineWrapper((fn) => (...args) => [fn(...args)]);
    export const use = <F extends AnyFunction>(fn: F) => ${body};`;
  const sources = { "apart.ts": module(stacked(5)), "together.ts": module(`defineWrapper((fn) => ${stacked(5)})(fn)`) };
  const directory = project("emit-stack", sources, { noEmit: false, declaration: true, emitDeclarationOnly: true });
  assert.deepEqual(errorsOf("7", directory), []);
  const [apart = 0, together = 0] = Object.values(readFiles(directory, ".", /\.d\.ts$/)).map(({ length }) => length);
  assert.ok(apart > 3000 && together < 1000, `${apart} and ${together} characters`);
});

test("each layer of ReshapeMethods adds as much to a declaration as the one before", () => {
  const layers = (count: number): string => (count === 0 ? "new Client()" : `under(${layers(count - 1)})`);
  const module = (count: number) => `import type { ReshapeMethods, Shape, Wrapper } from "match-args";
    export interface Listed extends Shape { output: (...args: this["args"]) => this["returns"][] }
    export declare class Client { private secret: 1; get(): 1 }
    declare function under<Target extends object>(target: Target): ReshapeMethods<Target, Wrapper<Listed>, { others: "keep" }>;
    export const client = ${layers(count)};`;
  const sources = Object.fromEntries([2, 3, 4].map((count) => [`layers-${count}.ts`, module(count)]));
  const directory = project("emit-layers", sources, { noEmit: false, declaration: true, emitDeclarationOnly: true });
  assert.deepEqual(errorsOf("7", directory), []);
  const [two = 0, three = 0, four = 0] = Object.values(readFiles(directory, ".", /\.d\.ts$/)).map(
    ({ length }) => length,
  );
  assert.ok(three > two && four - three === three - two, `${two}, ${three} and ${four} characters`);
});
