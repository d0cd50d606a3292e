import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TESTS } from "../type-tests/tools/harness/paths.js";
import { installPacked } from "../type-tests/tools/harness/workspace.js";
import { type LaneCaps, openLane } from "../type-tests/tools/runner/lane.js";
import type { Result } from "../type-tests/tools/runner/reporter.js";

// Runs the suites whose names contain one of the arguments, or all of them, in two lanes.

const CAPS: LaneCaps = { suiteSeconds: 600, megabytes: 8192 };

// The lanes take the suites from opposite ends of one queue, and meet among the short ones, which are not listed. The
// second has those that need no slow compiler but TypeScript 5.9, so it seldom has to warm up another.
const FRONT = [
  "source",
  "sizes",
  "types",
  "consumers",
  "odd-inputs",
  "declarations",
  "messages",
  "emit",
  "laws-of-generics",
];
const BACK = [
  "laws-of-extend",
  "laws-of-truth",
  "laws-of-checks",
  "package",
  "subtypes",
  "replay",
  "laws",
  "budgets",
  "conformance",
];

const wanted = process.argv.slice(2);
const all = readdirSync(join(TESTS, "suites")).flatMap((file) => /^.*(?=\.test\.ts$)/.exec(file) ?? []);
const waiting = [...FRONT, ...all.filter((name) => ![...FRONT, ...BACK].includes(name)), ...BACK].filter(
  (name) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
const total = waiting.length;
const running = new Set<string>();
const tally = { passed: 0, failed: 0 };

function progress(text: string): void {
  console.log(`[${process.uptime().toFixed(0).padStart(3)} s] ${text}`);
}

function report({ name, failure }: Result): void {
  tally[failure === undefined ? "passed" : "failed"] += 1;
  console.log(failure === undefined ? `ok    ${name}` : `FAIL  ${name}\n${failure}`);
}

async function work(next: () => string | undefined): Promise<void> {
  const lane = openLane(CAPS, report);
  for (let name = next(); name; name = next()) {
    const started = process.uptime();
    running.add(name);
    await lane.run(join(TESTS, "suites", `${name}.test.ts`));
    running.delete(name);
    const done = total - waiting.length - running.size;
    progress(`${name} took ${(process.uptime() - started).toFixed(0)} s; ${done} of ${total} suites done`);
  }
  lane.close();
}

const fromFront = (): Promise<void> => work(() => waiting.shift());

// The source suite needs no package, so it runs while one is packed. Its lane cannot go on until that is done.
const early = waiting[0] === "source" ? fromFront() : undefined;
progress("packing");
installPacked();
const heartbeat = setInterval(() => progress(`running ${[...running].join(" and ")}`), 10_000);
await Promise.all([early ?? fromFront(), work(() => waiting.pop())]);
clearInterval(heartbeat);

console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 && tally.passed > 0 ? 0 : 1;
