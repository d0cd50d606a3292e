import { join } from "node:path";
import { withAssertions } from "./claims.js";
import { type Compiler, compile, describe } from "./compilers.js";
import type { Tally } from "./node-test.js";
import { ROOT } from "./paths.js";
import { pathsFor, typeTests, verdictOn } from "./type-tests.js";
import { project } from "./workspace.js";

/** Compiles the type tests whose paths contain one of `parts`, or all, against `src` on one compiler. */
export function againstSource(compiler: Compiler, parts: string[]): Tally & { faults: string[] } {
  const files = Object.entries(typeTests()).filter(
    ([name]) => parts.length === 0 || parts.some((part) => name.includes(part)),
  );
  if (files.length === 0) throw new Error(`No type test has ${parts.join(" or ")} in its path`);
  const sources = Object.fromEntries(files);
  const index = [join(ROOT, "src/index.ts")];
  const options = {
    types: ["node"],
    paths: { ...pathsFor(compiler), "match-args": index, "match-args/internal": index },
  };
  const { diagnostics } = compile(compiler, project(`quick-${compiler}`, withAssertions(sources), options));

  const verdicts = [
    diagnostics.filter(({ file }) => !(file in sources)).map(describe),
    ...files.map(([name, text]) => verdictOn(compiler, name, text, diagnostics)),
  ];
  const judged = verdicts.filter((verdict) => verdict !== "skipped");
  const failed = judged.filter((faults) => faults.length > 0).length;
  return { passed: judged.length - failed, failed, skipped: verdicts.length - judged.length, faults: judged.flat() };
}
