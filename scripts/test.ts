import { readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "node:test";
import { format } from "node:util";
import { TESTS } from "../type-tests/harness/paths.js";
import { installPacked } from "../type-tests/harness/workspace.js";

// Runs the suites whose names contain one of the arguments, or all of them.

const wanted = process.argv.slice(2);
const files = readdirSync(join(TESTS, "suites"))
  .filter((name) => name.endsWith(".test.ts") && (wanted.length === 0 || wanted.some((part) => name.includes(part))))
  .map((name) => join(TESTS, "suites", name));

installPacked();

let passed = 0;
let failed = 0;
for await (const { type, data } of run({ files, concurrency: 2 })) {
  if (type === "test:pass") {
    passed += 1;
    console.log(`ok    ${data.name}`);
  } else if (type === "test:fail") {
    failed += 1;
    const { error } = data.details;
    // An assertion's own message leaves out most of a long list.
    const found: unknown = error.cause?.expected?.length === 0 && error.cause.actual;
    const detail = Array.isArray(found) ? found.map((each) => format(each)).join("\n") : (error.cause ?? error).message;
    console.log(`FAIL  ${data.name}\n${detail}`);
  } else if (type === "test:stderr" || type === "test:stdout") {
    process.stdout.write(data.message);
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
