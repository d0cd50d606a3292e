import { join } from "node:path";
import { parseArgs } from "node:util";
import { withAssertions } from "../type-tests/tools/harness/claims.js";
import { compile, describe, SUPPORTED } from "../type-tests/tools/harness/compilers.js";
import { ROOT, SOURCE_PATHS } from "../type-tests/tools/harness/paths.js";
import { faultsOn, typeTests } from "../type-tests/tools/harness/type-tests.js";
import { project } from "../type-tests/tools/harness/workspace.js";

// The inner loop: the type tests whose paths contain one of the arguments, or all, against src/ on one compiler.

const { values, positionals } = parseArgs({
  options: { on: { type: "string", default: "7" } },
  allowPositionals: true,
});
const compiler = SUPPORTED.find((each) => each === values.on);
if (!compiler) throw new Error(`--on takes one of ${SUPPORTED.join(", ")}`);

const all = typeTests();
const names = Object.keys(all).filter(
  (name) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
const sources = Object.fromEntries(Object.entries(all).filter(([name]) => names.includes(name)));
const index = [join(ROOT, "src/index.ts")];
const options = { types: ["node"], paths: { ...SOURCE_PATHS, "match-args": index, "match-args/internal": index } };
const { diagnostics } = compile(compiler, project(`quick-${compiler}`, withAssertions(sources), options));

const results = [
  diagnostics.filter(({ file }) => !(file in sources)).map(describe),
  ...Object.entries(sources).map(([name, text]) => faultsOn(compiler, name, text, diagnostics)),
];
const failed = results.filter((faults) => faults.length > 0);
for (const fault of failed.flat()) console.log(fault);
console.log(`${results.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length === 0 && names.length > 0 ? 0 : 1;
