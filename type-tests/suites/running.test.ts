import assert from "node:assert/strict";
import { test } from "node:test";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { ROOT, TESTS } from "../tools/harness/paths.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { snippets } from "../tools/harness/snippets.js";
import { project, readFiles } from "../tools/harness/workspace.js";

// The programs in ../tools/running are compiled with the manual's code beside them, and then run.

const blocks = snippets();
const recipes = Object.entries(blocks).flatMap(([path, text]) => {
  const name = /^snippets\/docs-recipes-md\/((?!block-).*)/.exec(path)?.[1];
  return name ? [[name, text]] : [];
});
const programs = readFiles(`${TESTS}/tools/running`, ".", /\.ts$/);
const sources: Record<string, string> = {
  ...Object.fromEntries(recipes),
  "readme.ts": blocks["snippets/README-md/timed.ts"],
  ...readFiles(`${ROOT}/docs/examples`, ".", /^(comlink-remote|wrap-methods|watch-client)/),
  ...readFiles(`${TESTS}/match/inferred-uses`, ".", /\.ts$/),
  ...programs,
};
const options = { types: ["node"], noEmit: false, rootDir: "." };
const directory = project("running", { ...withAssertions(sources), "notes.txt": "hello" }, options);
const diagnostics = diagnosticsOf("7", directory);

test("the programs that are run compile", () => {
  assert.deepEqual(
    Object.entries(sources).flatMap(([name, text]) => brokenErrorClaims(name, text, diagnostics)),
    [],
  );
});

for (const name of Object.keys(programs)) {
  test(`${name}: what runs is what the types say`, () => {
    assert.match(run(process.execPath, [name.replace(/ts$/, "js")], directory), /^done$/m);
  });
}
