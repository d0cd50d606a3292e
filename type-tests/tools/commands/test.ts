import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { nodeTest, report } from "../harness/node-test.js";
import { TESTS } from "../harness/paths.js";
import { installPacked } from "../harness/workspace.js";

// Packs the package, then runs the suites whose names contain one of the arguments. Without any, it runs the short set,
// or with --all every suite. Only --all uses every compiler and setting.

const SHORT = ["types", "source", "messages", "running", "claims", "company"];

/** Far more than any suite needs, so that only a hang reaches it. */
const SUITE_SECONDS = 1500;

const { values, positionals } = parseArgs({ options: { all: { type: "boolean" } }, allowPositionals: true });
if (!values.all) process.env.SHORT_RUN = "1";

const isWanted = (name: string): boolean =>
  positionals.length > 0 ? positionals.some((part) => name.includes(part)) : values.all || SHORT.includes(name);
const names = readdirSync(join(TESTS, "suites")).flatMap((file) => /^.*(?=\.test\.ts$)/.exec(file) ?? []);
const files = names.filter(isWanted).map((name) => join(TESTS, "suites", `${name}.test.ts`));
if (files.length === 0) throw new Error(`No such suite. There are: ${names.join(", ")}`);

installPacked();
report(nodeTest(files, SUITE_SECONDS));
