import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** TypeScript 7 itself: killing its launcher would leave it running. */
export const NATIVE_COMPILER: string = join(
  ROOT,
  `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`,
);

/** Relative path to content. */
export type Files = Record<string, string>;

export function writeFiles(directory: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
}

/** The files under `directory` whose names match, keyed by their path from `base`. */
export function readFiles(base: string, directory: string, pattern: RegExp): Files {
  const names = readdirSync(join(base, directory), { recursive: true, encoding: "utf8" });
  const paths = names.filter((name) => pattern.test(name)).map((name) => join(directory, name));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(base, path), "utf8")]));
}
