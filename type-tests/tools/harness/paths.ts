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

/** The folders that every area stands on. */
export const SHARED: string[] = AREAS.slice(0, 3);

/** Lets the tests of those import what the package does not export, as in `#core/count.js`. */
export const SOURCE_PATHS: object = Object.fromEntries(
  SHARED.map((name) => [`#${name}/*`, [join(ROOT, "src", name, "*")]]),
);
