import { type StdioOptions, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outside } from "./consumer.js";
import { ROOT } from "./paths.js";

export type Tally = { passed: number; failed: number; skipped: number };

/** Runs the files with `node --test`, two at a time. One that outlasts `seconds` is killed, and counts as failed. */
export function nodeTest(files: string[], seconds: number, stdio: StdioOptions = "inherit"): Tally {
  const tap = join(outside(), "report.tap");
  const flags = [
    "--import=tsx",
    "--test",
    "--test-concurrency=2",
    `--test-timeout=${seconds * 1000}`,
    "--test-reporter=spec",
    "--test-reporter-destination=stdout",
    "--test-reporter=tap",
    `--test-reporter-destination=${tap}`,
  ];
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  spawnSync(process.execPath, [...flags, ...files], { cwd: ROOT, env, stdio });
  const count = (label: string): number =>
    Number(new RegExp(`^# ${label} (\\d+)$`, "m").exec(readFileSync(tap, "utf8"))?.[1]);
  return { passed: count("pass"), failed: count("fail") + count("cancelled"), skipped: count("skipped") };
}

/** Prints any faults and then the tally, whose last line is always `N passed, N failed`, and sets the exit code. */
export function report({ passed, failed, skipped, faults = [] }: Tally & { faults?: string[] }): void {
  for (const fault of faults) console.log(fault);
  if (skipped > 0) console.log(`${skipped} skipped, which need a newer compiler`);
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
}
