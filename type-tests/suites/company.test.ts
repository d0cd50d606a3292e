import assert from "node:assert/strict";
import { test } from "node:test";
import { hardFunctions, LIBRARIES } from "../tools/company/sources.js";
import { inCompany } from "../tools/company/uses.js";
import { IS_SHORT_RUN } from "../tools/harness/compilers.js";

// Steps that are each right alone can fail in company. No real function may crash a compiler when it is edited, wrapped
// twice or compared, and what comes out must fit in a declaration file.

/** A constructor, a function with properties, and one that needs a bar against subtypes. */
const SAMPLE = ["library.Array", "library.Boolean", "library.Object.values"];

const sets: [library: string, sources: string[]][] = [
  ["globals", SAMPLE],
  ...(IS_SHORT_RUN ? [] : Object.keys(LIBRARIES)).map((name): [string, string[]] => [name, hardFunctions(name, 8)]),
];

for (const [library, sources] of sets) {
  for (const compiler of ["5.9", "7"] as const) {
    test(`TypeScript ${compiler}: ${sources.length} hard functions of ${library} crash nothing, and can be written`, () => {
      const { uses, faults } = inCompany(compiler, library, sources);
      assert.deepEqual(faults, []);
      assert.ok(uses > 20 * sources.length && sources.length > 0, `only ${uses} declarations were written`);
    });
  }
}
