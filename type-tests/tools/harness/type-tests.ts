import { AREAS, ROOT, TESTS } from "./paths.js";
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
