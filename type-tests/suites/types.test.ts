import assert from "node:assert/strict";
import { test } from "node:test";
import { sourceOf } from "../harness/checker.js";
import { brokenErrorClaims, brokenPrintClaims, withAssertions } from "../harness/claims.js";
import { COMPILERS, describe } from "../harness/compilers.js";
import { CORE_PATHS } from "../harness/paths.js";
import { diagnosticsOf, programOf } from "../harness/programs.js";
import { typeTests } from "../harness/type-tests.js";
import { project } from "../harness/workspace.js";

const OPTIONS = { types: ["node"], paths: CORE_PATHS };
const sources = typeTests();
const entries = Object.entries(sources);
const asserted = withAssertions(sources);

for (const compiler of COMPILERS) {
  for (const exactOptionalPropertyTypes of [false, true]) {
    const setting = `TypeScript ${compiler}${exactOptionalPropertyTypes ? ", exact optional properties" : ""}`;
    const diagnostics = diagnosticsOf(compiler, project("types", asserted, { ...OPTIONS, exactOptionalPropertyTypes }));
    const broken = (names: string[]) =>
      names.flatMap((name) => brokenErrorClaims(name, sources[name] ?? "", diagnostics));
    const names = Object.keys(sources);

    for (const name of names.filter((each) => !each.startsWith("snippets/"))) {
      test(`${setting}: ${name}`, () => assert.deepEqual(broken([name]), []));
    }
    test(`${setting}: code blocks in the docs`, () => {
      assert.deepEqual(broken(names.filter((each) => each.startsWith("snippets/"))), []);
    });
    test(`${setting}: no error outside the tests`, () => {
      assert.deepEqual(diagnostics.filter(({ file }) => !(file in sources)).map(describe), []);
    });
  }
}

test("printed types", () => {
  const directory = project("printed", sources, { ...OPTIONS, exactOptionalPropertyTypes: true });
  const program = programOf(directory);
  const broken = entries.flatMap(([name]) =>
    brokenPrintClaims(program.getTypeChecker(), sourceOf(program, directory, name)),
  );
  assert.deepEqual(broken, []);
});
