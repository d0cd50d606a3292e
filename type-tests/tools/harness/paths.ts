import { join } from "node:path";
import { ROOT } from "../../../scripts/files.js";

export { ROOT };
export const TESTS: string = join(ROOT, "type-tests");

/** Scratch projects. They find the packed package in here, and every other package in the folders above. */
export const WORK: string = join(TESTS, ".work");

export const TARBALL: string = join(WORK, "match-args.tgz");

/** The folders of `src/`, which the type tests mirror. */
export const AREAS: string[] = [
  "core",
  "parts",
  "rebuild",
  "signature",
  "match",
  "edit",
  "check",
  "methods",
  "compose",
];

/** Lets a test import what the package does not export, as in `#core/count.js`. In `check`, that is for its short cuts. */
export const SOURCE_PATHS: object = Object.fromEntries(
  ["core", "parts", "rebuild", "check"].map((name) => [`#${name}/*`, [join(ROOT, "src", name, "*")]]),
);
