import { parseArgs } from "node:util";
import { againstSource } from "../harness/against-source.js";
import { MINORS } from "../harness/compilers.js";
import { report } from "../harness/node-test.js";

// The inner loop: the type tests whose paths contain one of the arguments, or all, against src/ on one compiler.

const { values, positionals } = parseArgs({
  options: { on: { type: "string", default: "7" } },
  allowPositionals: true,
});
const compiler = MINORS.find((each) => each === values.on);
if (!compiler) throw new Error(`--on takes one of ${MINORS.join(", ")}`);

report(againstSource(compiler, positionals));
