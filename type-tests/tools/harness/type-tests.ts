import { dirname, join } from "node:path";
import { brokenErrorClaims } from "./claims.js";
import type { Compiler, Diagnostic } from "./compilers.js";
import { AREAS, ROOT, SOURCE_PATHS, TESTS } from "./paths.js";
import { snippets } from "./snippets.js";
import { type Files, readFiles } from "./workspace.js";

/** Every file that makes claims about the public types: the type tests, the examples, and the blocks in the docs. */
export function typeTests(): Files {
  return Object.assign(
    {},
    ...AREAS.map((area) => readFiles(TESTS, area, /(?<!\.test-d)\.ts$/)),
    readFiles(ROOT, "docs/examples", /\.ts$/),
    snippets(),
  );
}

/** The `paths` for those files. type-fest 6 does not work on TypeScript 5.4, which gets type-fest 5. */
export function pathsFor(compiler: Compiler): object {
  const older = { "type-fest": [join(TESTS, "node_modules/type-fest-5/index.d.ts")] };
  return { ...SOURCE_PATHS, ...(compiler === "5.4" && older) };
}

/** The files in which a body without a shape may change the result, which needs TypeScript 5.6. */
const MAY_INFER = /^(snippets|docs)\/|\/inferred/;

/** Whether the compiler is too old for the file, and has said so where the file expects no error. */
function isTooOld(compiler: Compiler, name: string, faults: string[]): boolean {
  return compiler === "5.4" && MAY_INFER.test(name) && faults.some((fault) => fault.includes("needs TypeScript 5.6"));
}

/** The messages of the errors in the files that this one imports from its own folder. */
function inheritedErrors(name: string, text: string, diagnostics: Diagnostic[]): string[] {
  const imported = [...text.matchAll(/ from "\.\/(.*)\.js";/g)].map(([, file]) => `${dirname(name)}/${file}.ts`);
  return diagnostics.flatMap(({ file, message }) => (imported.includes(file) ? [message] : []));
}

/** The file's broken claims, or "skipped" if the compiler is too old to judge them, or a file that they rest on. */
export function verdictOn(
  compiler: Compiler,
  name: string,
  text: string,
  diagnostics: Diagnostic[],
): string[] | "skipped" {
  const faults = brokenErrorClaims(name, text, diagnostics);
  const causes = faults.length > 0 ? [...faults, ...inheritedErrors(name, text, diagnostics)] : [];
  return isTooOld(compiler, name, causes) ? "skipped" : faults;
}
