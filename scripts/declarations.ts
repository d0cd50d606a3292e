import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { NATIVE_COMPILER, ROOT, readFiles, writeFiles } from "./files.js";
import { publicNames } from "./public-names.js";

/** Checking the declarations costs a project without `skipLibCheck` seconds. The tests check them without this line. */
export const NO_CHECK = "// @ts-nocheck\n";

/** A name that a project's `lib` lacks would silently be `any`. These are the newest that the declarations use. */
const LIBS = '/// <reference lib="es2018.asyncgenerator" />\n/// <reference lib="es2018.asynciterable" />\n';

const HAS_CODE = /^(export )?(const|function) /m;
const EXPORT_LIST = /^export (type )?\{.*\};$/m;
const TYPE_DECLARATION = /^(?:type|interface) ([\w$]+)/gm;

/** All of `src` as the text of one declaration file, which exports nothing. */
async function bundled(): Promise<string> {
  const directory = mkdtempSync(join(tmpdir(), "match-args-build-"));
  try {
    // Every install from git waits for this, and the tests have checked the source.
    const emit = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", directory];
    execFileSync(NATIVE_COMPILER, ["-p", ROOT, ...emit], { stdio: "inherit", timeout: 180_000, killSignal: "SIGKILL" });
    // A module of types alone is a declaration file as it stands, with the line breaks and comments that emit drops.
    const typesOnly = Object.entries(readFiles(join(ROOT, "src"), ".", /\.ts$/)).filter(
      ([, text]) => !HAS_CODE.test(text),
    );
    writeFiles(directory, Object.fromEntries(typesOnly.map(([path, text]) => [path.replace(/\.ts$/, ".d.ts"), text])));
    const bundle = await rollup({ input: join(directory, "index.d.ts"), plugins: [dts()] });
    const { code } = (await bundle.generate({ format: "es" })).output[0];
    return code.slice(0, code.search(EXPORT_LIST));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** The name under which each type of `code` is exported. A private one gets a prefix, which no library's own name has. */
export function exportedNames(code: string, publics: string[]): Map<string, string> {
  const names = [...code.matchAll(TYPE_DECLARATION)].map(([, name = ""]) => name);
  // The bundler numbers the second of two types with one name, as in `Row$1`.
  const shared = names.filter((name) => name.includes("$"));
  if (shared.length > 0) throw new Error(`Two types share a name. Rename one of each: ${shared.join(", ")}`);
  return new Map(names.map((name) => [name, publics.includes(name) ? name : `MatchArgs_${name}`]));
}

const listOf = (pairs: string[][]): string =>
  `{\n${pairs.map(([from, to]) => `  ${from === to ? from : `${from} as ${to}`},\n`).join("")}}`;

export type Declarations = { index: string; internal: string };

/**
 * `internal` declares and exports every type. `index` declares the functions, and passes the public types on. Into a user's
 * declaration file the compiler writes out in full each type that it cannot import, and ours nest so deeply that this would
 * never end.
 */
export async function declarations(): Promise<Declarations> {
  const code = await bundled();
  const publics = publicNames();
  const types = publics.filter(({ isValue }) => !isValue).map(({ name }) => name);
  const exported = [...exportedNames(code, types)];

  const values = publics.filter(({ isValue }) => isValue).map(({ name }) => name);
  const value = new RegExp(
    String.raw`^(/\*\*(?:(?!\*/)[^])*\*/\n)?(declare (?:const|function) (?:${values.join("|")})\b[^]*?;\n)`,
    "gm",
  );
  const functions = [...code.matchAll(value)]
    .map(([, comment = "", declaration]) => `${comment}export ${declaration}`)
    .join("");
  const used = exported.filter(([name]) => new RegExp(String.raw`\b${name}\b`).test(functions));

  return {
    index: [
      `${NO_CHECK}import type ${listOf(used.map((pair) => pair.toReversed()))} from "./internal.cjs";`,
      `export type ${listOf(types.map((name) => [name, name]))} from "./internal.cjs";`,
      functions,
    ].join("\n"),
    internal: `${NO_CHECK}${LIBS}${code.replace(value, "")}export type ${listOf(exported)};\n`,
  };
}
