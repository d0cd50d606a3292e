import { join } from "node:path";
import { CAPS, compile, describe } from "../harness/compilers.js";
import { WORK } from "../harness/paths.js";
import { diagnosticsIn, programOf } from "../harness/programs.js";
import { project, readFiles } from "../harness/workspace.js";
import { COMPARISONS, ONE_OFFS, type OneOff, OTHERS, programWith, type Scenario } from "./scenarios.js";

export const MEASURED = ["5.9", "7"] as const;

export type Measured = (typeof MEASURED)[number];

/** `seconds` includes reading the declarations, which is nearly all that an import costs. */
export type Cost = { instantiations: number; seconds: number; megabytes: number };

function projectOf(text: string, skipLibCheck: boolean): string {
  const types = text.includes("ioredis") ? ["node"] : [];
  return project(
    `bench-${process.pid}`,
    { "main.ts": text },
    { lib: ["es2022"], types, skipLibCheck, skipDefaultLibCheck: true },
  );
}

/** From a compiler that starts afresh, as a user's does. */
export function costOf(compiler: Measured, text: string, skipLibCheck = true): Cost {
  const directory = projectOf(text, skipLibCheck);
  // With several checkers, TypeScript 7 repeats work in each, and the count depends on how files are dealt out.
  const flags = ["--extendedDiagnostics", ...(compiler === "7" ? ["--singleThreaded"] : [])];
  const { diagnostics, output } = compile(compiler, directory, flags, { ...CAPS, megabytes: 8192 });
  if (diagnostics.length > 0) throw new Error(diagnostics.slice(0, 3).map(describe).join("\n"));
  const figure = (label: string): number => {
    const found = new RegExp(`^${label}: +([\\d.]+)`, "m").exec(output);
    if (!found) throw new Error(`no "${label}" in:\n${output}`);
    return Number(found[1]);
  };
  return {
    instantiations: figure("Instantiations"),
    seconds: figure("Total time"),
    megabytes: figure("Memory used") / 1024,
  };
}

function instantiationsOf(compiler: Measured, text: string, skipLibCheck = true): number {
  if (compiler === "7") return costOf(compiler, text, skipLibCheck).instantiations;
  const directory = projectOf(text, skipLibCheck);
  const program = programOf(directory);
  const errors = diagnosticsIn(program, directory);
  if (errors.length > 0) throw new Error(errors.slice(0, 3).map(describe).join("\n"));
  return program.getInstantiationCount();
}

/** What one more unit adds: a program of three, less a program of one, halved. */
function marginal(compiler: Measured, scenario: Scenario): number {
  const [few = 0, more = 0] = [1, 3].map((units) => instantiationsOf(compiler, programWith(scenario, units)));
  return Math.round((more - few) / 2);
}

export function overBaseline(compiler: Measured, { baseline, program, skipLibCheck }: OneOff): number {
  return instantiationsOf(compiler, program, skipLibCheck) - instantiationsOf(compiler, baseline, skipLibCheck);
}

/** The instantiation count of each of our scenarios and of these peers, by name. */
export function counts(compiler: Measured, peers: Scenario[]): Record<string, number> {
  const scenarios = new Map(
    [...COMPARISONS.map(({ ours }) => ours), ...peers, ...OTHERS].map((each) => [each.name, each]),
  );
  const once = ONE_OFFS.map((each): [string, number] => [each.name, overBaseline(compiler, each)]);
  return Object.fromEntries([...[...scenarios].map(([name, each]) => [name, marginal(compiler, each)]), ...once]);
}

export function isPeer(name: string): boolean {
  return COMPARISONS.some(({ peer }) => peer.name === name);
}

/** The name of the one budget that is not a count of instantiations. */
export const SIZE = "bytes of shipped declarations";

export function shippedBytes(): number {
  const files = readFiles(join(WORK, "node_modules/match-args"), "dist", /\.d\.c?ts$/);
  return Buffer.byteLength(Object.values(files).join(""));
}
