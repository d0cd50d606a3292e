import { againstSource } from "../harness/against-source.js";
import { NEXT_HOME } from "../harness/compilers.js";
import { report } from "../harness/node-test.js";
import { run } from "../harness/shell.js";
import { writeFiles } from "../harness/workspace.js";

// Runs every claim on a compiler that the lock files do not hold: `typescript@next`, or the version in the argument.

const version = process.argv[2] ?? "next";
writeFiles(NEXT_HOME, { "package.json": '{ "private": true }' });
run("npm", ["install", "--no-audit", "--no-fund", "--ignore-scripts", `typescript@${version}`], NEXT_HOME);
console.log(run(process.execPath, ["node_modules/typescript/bin/tsc", "--version"], NEXT_HOME).trim());

report(againstSource("next", []));
