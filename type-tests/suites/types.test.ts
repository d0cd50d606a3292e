import assert from "node:assert/strict";
import { test } from "node:test";
import { sourceOf } from "../tools/harness/checker.js";
import { brokenPrintClaims, withAssertions } from "../tools/harness/claims.js";
import { COMPILERS, compile, describe } from "../tools/harness/compilers.js";
import { diagnosticsIn, programOf } from "../tools/harness/programs.js";
import { settingsFor } from "../tools/harness/settings.js";
import { pathsFor, typeTests, verdictOn } from "../tools/harness/type-tests.js";
import { project } from "../tools/harness/workspace.js";

const sources = typeTests();
const names = Object.keys(sources);
const asserted = withAssertions(sources);

/** The program takes over 2 GB, so each compiler that need not print gets a process of its own. */
const LARGE = { seconds: 400, megabytes: 4096 };

/** Only what the program reports outlives this call. */
function withPrinting(directory: string) {
  const program = programOf(directory);
  const diagnostics = diagnosticsIn(program, directory);
  const misprinted = names.flatMap((name) =>
    brokenPrintClaims(program.getTypeChecker(), sourceOf(program, directory, name), sources[name]),
  );
  return { diagnostics, misprinted };
}

for (const compiler of COMPILERS) {
  for (const exactOptionalPropertyTypes of settingsFor(compiler, [false, true])) {
    const setting = `TypeScript ${compiler}${exactOptionalPropertyTypes ? ", exact optional properties" : ""}`;
    const directory = project("types", asserted, {
      types: ["node"],
      paths: pathsFor(compiler),
      exactOptionalPropertyTypes,
    });
    const prints = compiler === "5.9" && exactOptionalPropertyTypes;
    const { diagnostics, misprinted } = prints
      ? withPrinting(directory)
      : { diagnostics: compile(compiler, directory, [], LARGE).diagnostics, misprinted: undefined };
    const verdicts = names.map((name) => [name, verdictOn(compiler, name, sources[name] ?? "", diagnostics)] as const);

    const blockFaults: string[] = [];
    for (const [name, verdict] of verdicts) {
      if (verdict === "skipped") test(`${setting}: ${name}`, { skip: "needs TypeScript 5.6" });
      else if (name.startsWith("snippets/")) blockFaults.push(...verdict);
      else test(`${setting}: ${name}`, () => assert.deepEqual(verdict, []));
    }
    test(`${setting}: code blocks in the docs`, () => assert.deepEqual(blockFaults, []));
    test(`${setting}: no error outside the tests`, () => {
      assert.deepEqual(diagnostics.filter(({ file }) => !(file in sources)).map(describe), []);
    });
    if (misprinted) test("printed types", () => assert.deepEqual(misprinted, []));
  }
}
