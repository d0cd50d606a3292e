import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, TARBALL } from "./paths.js";
import { run } from "./shell.js";
import { writeFiles } from "./workspace.js";

/** Lets a project outside the checkout see Node's types without installing them. */
export const NODE_TYPES: object = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };

/** An empty folder outside the checkout, removed when the process ends. */
export function outside(): string {
  const directory = mkdtempSync(join(tmpdir(), "match-args-test-"));
  process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** A project outside the checkout that has installed the package from `specifier`. */
export function consumer(specifier: string = TARBALL): string {
  const directory = outside();
  writeFiles(directory, { "package.json": '{ "private": true }' });
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", specifier], directory);
  return directory;
}
