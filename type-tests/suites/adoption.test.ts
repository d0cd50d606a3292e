import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { LIBRARIES, SHARED } from "../tools/adoption/uses.js";
import { COMPILERS, type Compiler } from "../tools/harness/compilers.js";
import { TESTS } from "../tools/harness/paths.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { project, readFiles } from "../tools/harness/workspace.js";

// Each use of a library is compiled against its published declaration, and against ours in ../tools/adoption/ours.

const OURS = readFiles(join(TESTS, "tools/adoption"), "ours", /\.ts$/);

const HEADER_LINES = SHARED.split("\n").length + 1;

/** For each library, the uses that do not compile. */
function refused(compiler: Compiler, whose: "theirs" | "ours"): Record<string, string[]> {
  const files = Object.entries(LIBRARIES).map(([name, { imports, documented, beyond }]) => [
    `${name}.ts`,
    [
      `import ${imports} from "${whose === "ours" ? `./ours/${name}.js` : name}";`,
      SHARED,
      ...documented,
      ...beyond,
    ].join("\n"),
  ]);
  const paths = { "published-neverthrow": [join(TESTS, "node_modules/neverthrow/dist/index.d.ts")] };
  const diagnostics = diagnosticsOf(
    compiler,
    project("adoption", { ...OURS, ...Object.fromEntries(files) }, { paths }),
  );
  assert.deepEqual(
    diagnostics.filter(({ file, line }) => file in OURS || line <= HEADER_LINES),
    [],
  );
  return Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, { documented, beyond }]) => [
      name,
      [...documented, ...beyond].filter((use, n) => {
        const errors = diagnostics.filter(({ file, line }) => file === `${name}.ts` && line === HEADER_LINES + n + 1);
        const reason = /\/\/ refused: (.*)/.exec(use)?.[1];
        return reason ? !errors.some(({ message }) => message.includes(reason)) : errors.length > 0;
      }),
    ]),
  );
}

for (const compiler of COMPILERS) {
  const [theirs, ours] = [refused(compiler, "theirs"), refused(compiler, "ours")];
  for (const [name, { documented, beyond }] of Object.entries(LIBRARIES)) {
    test(`TypeScript ${compiler}, ${name}: both pass ${documented.length} uses, and only ours ${beyond.length} more`, () => {
      assert.deepEqual(ours[name], []);
      assert.deepEqual(theirs[name], beyond);
    });
  }
}
