import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Files, readFiles, writeFiles } from "../../../scripts/files.js";
import { ROOT, TARBALL, WORK } from "./paths.js";
import { run } from "./shell.js";

export { type Files, readFiles, writeFiles };

/** Builds and packs the package, and installs the tarball where the scratch projects find it. */
export function installPacked(): void {
  rmSync(WORK, { recursive: true, force: true });
  writeFiles(WORK, { "package.json": '{ "private": true }' });
  const packed = run("npm", ["pack", "--silent", "--pack-destination", WORK], ROOT).trim();
  renameSync(join(WORK, packed), TARBALL);
  run("npm", ["install", "--silent", TARBALL], WORK);
}

const DEFAULTS = { target: "es2022", module: "nodenext", strict: true, types: [], skipLibCheck: true, noEmit: true };

/** The files of an ES module project with these sources and compiler options. */
export function projectFiles(sources: Files, options: object = {}): Files {
  return {
    "package.json": '{ "private": true, "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...DEFAULTS, ...options }, files: codeIn(sources) }),
    ...sources,
  };
}

function codeIn(sources: Files): string[] {
  return Object.keys(sources).filter((name) => /\.[cm]?[jt]s$/.test(name));
}

/** Writes a scratch project and gives its directory. */
export function project(name: string, sources: Files, options: object = {}): string {
  const directory = join(WORK, name);
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, projectFiles(sources, options));
  return directory;
}
