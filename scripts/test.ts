import { readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "node:test";
import { format } from "node:util";
import { TESTS } from "../type-tests/harness/paths.js";
import { installPacked } from "../type-tests/harness/workspace.js";

// Runs the suites whose names contain one of the arguments, or all of them, two at a time. Each has a process of its
// own, which inherits this one's memory cap and is killed at the time cap, so a compile that hangs is a failure.

const SUITE_SECONDS = 900;

/** The longest go first, so that neither core is left with one at the end. */
const LONGEST = ["types", "conformance", "consumers", "sizes", "budgets", "laws", "odd-inputs", "replay", "package"];

const wanted = process.argv.slice(2);
const place = (name: string): number => (LONGEST.includes(name) ? LONGEST.indexOf(name) : LONGEST.length);
const waiting = readdirSync(join(TESTS, "suites"))
  .map((file) => file.replace(".test.ts", ""))
  .filter((name) => wanted.length === 0 || wanted.some((part) => name.includes(part)))
  .sort((one, other) => place(one) - place(other));
const total = waiting.length;
const running = new Set<string>();
const tally = { passed: 0, failed: 0 };

function progress(text: string): void {
  console.log(`[${process.uptime().toFixed(0).padStart(3)} s] ${text}`);
}

async function runSuite(name: string): Promise<void> {
  const started = process.uptime();
  running.add(name);
  for await (const { type, data } of run({
    files: [join(TESTS, "suites", `${name}.test.ts`)],
    timeout: SUITE_SECONDS * 1000,
  })) {
    if (type === "test:pass") {
      tally.passed += 1;
      console.log(`ok    ${data.name}`);
    } else if (type === "test:fail") {
      tally.failed += 1;
      const { error } = data.details;
      // An assertion's own message leaves out most of a long list.
      const found: unknown = error.cause?.expected?.length === 0 && error.cause.actual;
      const detail = Array.isArray(found)
        ? found.map((each) => format(each)).join("\n")
        : ((error.cause ?? error).message ?? error.message);
      console.log(`FAIL  ${data.name}\n${detail}`);
    } else if (type === "test:stderr" || type === "test:stdout") {
      process.stdout.write(data.message);
    }
  }
  running.delete(name);
  progress(
    `${name} took ${(process.uptime() - started).toFixed(0)} s; ${total - waiting.length - running.size} of ${total} suites done`,
  );
}

async function work(): Promise<void> {
  for (let name = waiting.shift(); name; name = waiting.shift()) await runSuite(name);
}

progress("packing");
installPacked();
const heartbeat = setInterval(() => progress(`running ${[...running].join(" and ")}`), 10_000);
await Promise.all([work(), work()]);
clearInterval(heartbeat);

console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 && tally.passed > 0 ? 0 : 1;
