import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

export const TESTS: string = join(ROOT, "type-tests");

/** Scratch projects. They find the packed package in here, and every other package in the folders above. */
export const WORK: string = join(TESTS, ".work");

export const TARBALL: string = join(WORK, "match-args.tgz");

/** The folders of `src/`, which the type tests mirror. */
export const AREAS: string[] = ["core", "signature", "match", "edit", "check", "methods", "compose"];

/** Lets the tests of the core import what the package does not export. */
export const CORE_PATHS: object = { "#core/*": [join(ROOT, "src/core/*")] };
