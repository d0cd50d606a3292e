import { againstSource } from "../type-tests/tools/harness/against-source.js";
import { NEXT_HOME } from "../type-tests/tools/harness/compilers.js";
import { report } from "../type-tests/tools/harness/node-test.js";
import { run } from "../type-tests/tools/harness/shell.js";
import { writeFiles } from "./files.js";

// Runs every claim on a compiler that the lock files do not hold: `typescript@next`, or the version in the argument.

const version = process.argv[2] ?? "next";
writeFiles(NEXT_HOME, { "package.json": '{ "private": true }' });
run("npm", ["install", "--no-audit", "--no-fund", "--ignore-scripts", `typescript@${version}`], NEXT_HOME);
console.log(run(process.execPath, ["node_modules/typescript/bin/tsc", "--version"], NEXT_HOME).trim());

report(againstSource("next", []));
