import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { TESTS } from "../harness/paths.js";
import { type Files, project } from "../harness/workspace.js";

/** The package that holds the real clients. */
export const CLIENTS_PACKAGE: string = join(TESTS, "clients");

/** A scratch project that can import the real clients too. */
export function clientsProject(name: string, sources: Files, options: object = {}): string {
  const directory = project(`${name}-${process.pid}`, sources, { types: ["node"], ...options });
  symlinkSync(join(CLIENTS_PACKAGE, "node_modules"), join(directory, "node_modules"), "junction");
  return directory;
}
