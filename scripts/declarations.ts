import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { compile, describe } from "../type-tests/tools/harness/compilers.js";
import { ROOT, TESTS } from "../type-tests/tools/harness/paths.js";
import { readFiles, writeFiles } from "../type-tests/tools/harness/workspace.js";

/** Checking the declarations costs a project without `skipLibCheck` seconds. The tests check them without this line. */
export const NO_CHECK = "// @ts-nocheck\n";

const HAS_CODE = /^(export )?(const|function) /m;

/** The last lines of the bundle, which list the public names. */
const PUBLIC_NAMES = /^export (type )?\{.*\}(?=;$)/gm;

/** The private names that users' declaration files mention, as they are exported. None may ever be taken off this list. */
export const PROMISED: string = join(TESTS, "tools/emit/promised-names.txt");

export function promisedNames(): string[] {
  return readFileSync(PROMISED, "utf8").split("\n").filter(Boolean);
}

const DECLARATION = /^(?:type|interface|declare (?:const|function)) (\w+)/gm;

/** Exports the names in `kept` as they are, and every other type under a prefix, which no library's own name has. */
function withExports(code: string, kept: Set<string>): string {
  const others = [...code.matchAll(DECLARATION)].flatMap(([start, name = ""]) =>
    kept.has(name) || start.startsWith("declare") ? [] : [`  ${name} as MatchArgs_${name},\n`],
  );
  const exported = code.replace(DECLARATION, (start, name) => (kept.has(name) ? `export ${start}` : start));
  return `${exported}export type {\n${others.join("")}};\n`;
}

export type Declarations = { index: string; internal: string };

/**
 * `internal` declares and exports every type, and `index` passes the public ones on. Into a user's declaration file the
 * compiler writes out in full each type that it cannot import, and ours nest so deeply that this would never end.
 */
export async function declarations(): Promise<Declarations> {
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
    const { code } = output[0];
    const lists = code.match(PUBLIC_NAMES) ?? [];
    const kept = new Set([...(lists.join().match(/\w+/g) ?? []), ...promisedNames()]);
    return {
      index: lists.map((list) => `${list} from "./internal.cjs";\n`).join(""),
      internal: NO_CHECK + withExports(code.slice(0, code.search(PUBLIC_NAMES)), kept),
    };
  } finally {
    rmSync(directory, { recursive: true });
  }
}
