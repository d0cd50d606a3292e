import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { compile, describe } from "../type-tests/harness/compilers.js";
import { ROOT } from "../type-tests/harness/paths.js";
import { readFiles, writeFiles } from "../type-tests/harness/workspace.js";

/** Checking the declarations costs a project without `skipLibCheck` seconds. The tests check them without this line. */
export const NO_CHECK = "// @ts-nocheck\n";

const HAS_CODE = /^(export )?(const|function) /m;

/**
 * The declarations as one file. In several, a private helper would have a module path, and the compiler would try to
 * write that path into a user's declaration file.
 */
export async function declarations(): Promise<string> {
  const directory = mkdtempSync(join(tmpdir(), "match-args-build-"));
  try {
    // Every install from git waits for this, and the tests have checked the source.
    const emit = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", directory];
    const errors = compile("7", ROOT, emit).diagnostics.map(describe);
    if (errors.length > 0) throw new Error(errors.join("\n"));

    // A module of types alone is a declaration file as it stands, with the line breaks and comments that emit drops.
    const typesOnly = Object.entries(readFiles(join(ROOT, "src"), ".", /\.ts$/)).filter(
      ([, text]) => !HAS_CODE.test(text),
    );
    writeFiles(directory, Object.fromEntries(typesOnly.map(([path, text]) => [path.replace(/\.ts$/, ".d.ts"), text])));

    const bundle = await rollup({ input: join(directory, "index.d.ts"), plugins: [dts()] });
    const { output } = await bundle.generate({ format: "es" });
    return NO_CHECK + output[0].code;
  } finally {
    rmSync(directory, { recursive: true });
  }
}
