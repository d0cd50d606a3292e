import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { generatedFiles } from "../../scripts/generated.js";
import { publicNames } from "../../scripts/public-names.js";
import { COMPILERS } from "../tools/harness/compilers.js";
import { ROOT, TESTS } from "../tools/harness/paths.js";
import { errorsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { manual } from "../tools/harness/snippets.js";
import { readFiles } from "../tools/harness/workspace.js";

test("Biome finds nothing to lint or format", () => {
  run(
    process.execPath,
    [join(TESTS, "node_modules/@biomejs/biome/bin/biome"), "ci", "--error-on-warnings", "--colors=off", "."],
    ROOT,
  );
});

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: the source passes the strict type check`, () => {
    assert.deepEqual(errorsOf(compiler, ROOT), []);
  });
}

// The type tests are checked in types.test.ts.
test("the tests and tools pass the type check", () => assert.deepEqual(errorsOf("7", join(TESTS, "suites")), []));

for (const [path, text] of Object.entries(generatedFiles())) {
  test(`${path} is what \`npm run generate\` writes`, () => assert.ok(readFileSync(join(ROOT, path), "utf8") === text));
}

const imports = Object.entries(readFiles(join(ROOT, "src"), ".", /\/.*\.ts$/)).flatMap(([path, text]) =>
  [...text.matchAll(/ from "(\..*)\.js";$/gm)].map(([, target = ""]) => [path, `${join(dirname(path), target)}.ts`]),
);

test("an area lists its public files, and keeps the others under internal/", () => {
  const index = readFileSync(join(ROOT, "src/index.ts"), "utf8");
  const files = Object.keys(readFiles(join(ROOT, "src"), ".", /^(?!core|parts|rebuild).*\/.*\.ts$/));
  const misplaced = files.filter((path) => path.includes("/internal/") === index.includes(path.replace(/ts$/, "js")));
  assert.ok(files.length > 50);
  assert.deepEqual(misplaced, []);
});

test("imports point one way", () => {
  const layer: Record<string, number> = {
    core: 0,
    parts: 1,
    rebuild: 2,
    signature: 3,
    edit: 4,
    check: 4,
    match: 5,
    methods: 5,
    compose: 5,
  };
  const wrong = imports.filter((pair) => {
    const [from = "", to = ""] = pair.map((path) => path.split("/")[0]);
    return from !== to && !(Number(layer[to]) < Number(layer[from]));
  });
  assert.ok(imports.length > 100);
  assert.deepEqual(wrong, []);
});

test("the tests import the scripts, and never the other way", () => {
  const scripts = Object.entries(readFiles(ROOT, "scripts", /\.ts$/));
  assert.ok(scripts.length > 5);
  assert.deepEqual(
    scripts.filter(([, text]) => / from ".*type-tests/.test(text)).map(([path]) => path),
    [],
  );
});

test("no area imports another's internal/", () => {
  const trespasses = ([from = "", to = ""]: string[]) =>
    to.includes("/internal/") && from.split("/")[0] !== to.split("/")[0];
  assert.deepEqual(imports.filter(trespasses), []);
  assert.ok(trespasses(["methods/remote.ts", "check/internal/fault.ts"]));
});

test("only the core spells out the compiler's tricks", () => {
  const outside = Object.entries(readFiles(join(ROOT, "src"), ".", /^(?!core).*\.ts$/));
  const tricks = /Concat<|PrecededBy<|NoInfer<infer|<T>\(\) => T extends|\bTick</;
  assert.ok(outside.length > 50);
  assert.deepEqual(
    outside.filter(([, text]) => tricks.test(text)).map(([path]) => path),
    [],
  );
});

test("each technique in the core has a test", () => {
  const techniques = Object.entries(readFiles(join(ROOT, "src/core"), ".", /^(?!signature|error)[\w-]+\.ts$/));
  const tests = Object.values(readFiles(TESTS, "core", /\.ts$/)).join("");
  const lacking = techniques.filter(([name]) => !tests.includes(`#core/${name.replace(".ts", ".js")}`));
  assert.deepEqual(
    lacking.map(([name]) => name),
    [],
  );
});

const names = publicNames();

test("the public names", () => {
  const expected = `
    AppendArgs ArgToThis Args Assert AsyncMethods Asyncify BodyView CallerView Combine Compatible Dispatch Driver
    Factory FromObject FromSignatures Implements InsertArgs MapMethods MapReturn Mapper MatchArgs MatchArgsError
    MatchArgsFF MatchArgsFM MatchArgsMF MatchArgsMM Mates Merge Mirror MirrorMethods Mismatch Mismatches OmitOptions
    Overload Param Passes PrependArgs RemoveArg Returns Routed Same SetArg Signatures ThisToArg WithOptions WithReturn
    AnyFunction Extend RemoteObject Callbackify CallsOnly Promisify Remote RemoteGeneric Reshape ReshapeMethods Shape Wrapped Wrapper defineWrapper
    WithThis WithoutThis conform forward matchArgsFF matchArgsFM matchArgsMF matchArgsMM mirror`;
  assert.deepEqual(names.map(({ name }) => name).sort(), expected.trim().split(/\s+/).sort());
});

test("every public name has a signature, and TSDoc with an example that makes a claim", () => {
  const lacking = names.filter(
    ({ signature, doc, example }) => signature === "" || doc === "" || !/\/\/=> |@ts-expect-error /.test(example),
  );
  assert.deepEqual(lacking, []);
});

test("each link to a heading finds it", () => {
  const pages = manual();
  // A second heading with the same anchor gets `-1` after it.
  const anchorsOf = (text = "") =>
    [...text.matchAll(/^#+ (.*)$/gm)]
      .map(([, title = ""]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      )
      .map((anchor, index, all) => (all.indexOf(anchor) < index ? `${anchor}-1` : anchor));
  const links = Object.entries(pages).flatMap(([page, text]) =>
    [...text.matchAll(/\]\(([\w./-]*)#([\w-]+)\)/g)].map(([, link, anchor = ""]) => [
      link ? join(dirname(page), link) : page,
      anchor,
    ]),
  );
  assert.ok(links.length > 20);
  assert.deepEqual(
    links.filter(([page, anchor]) => !anchorsOf(pages[page]).includes(anchor)),
    [],
  );
});

test("links between the pages lead somewhere", () => {
  const pages = manual();
  const targets = Object.entries(pages).flatMap(([page, text]) =>
    [...text.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, link = ""]) => join(dirname(page), link)),
  );
  assert.deepEqual(
    targets.filter((target) => !existsSync(join(ROOT, target))),
    [],
  );
  assert.deepEqual(
    Object.keys(pages).filter((page) => page !== "README.md" && !targets.includes(page)),
    [],
  );
});
