import { join } from "node:path";
import { ROOT, TESTS } from "./paths.js";
import { attempt } from "./shell.js";

export const COMPILERS = ["5.4", "5.9", "6.0", "7"] as const;

export type Compiler = (typeof COMPILERS)[number];

/** `line` counts from 1. `message` has the elaborations on its later lines. */
export type Diagnostic = { file: string; line: number; code: number; message: string };

export type Compilation = { diagnostics: Diagnostic[]; output: string };

// The aliased packages all claim `.bin/tsc`, so each is called by its path.
export function tscPath(compiler: Compiler): string {
  const home =
    compiler === "7" ? join(ROOT, "node_modules/typescript") : join(TESTS, `node_modules/typescript-${compiler}`);
  return join(home, "bin/tsc");
}

export function compile(
  compiler: Compiler,
  directory: string,
  flags: string[] = [],
  nodeFlags: string[] = [],
): Compilation {
  const args = [...nodeFlags, tscPath(compiler), "-p", ".", "--pretty", "false", ...flags];
  const { ok, output } = attempt(process.execPath, args, directory);
  const diagnostics = [...output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS(\d+): (.*(?:\n +.*)*)/gm)].map(
    ([, file = "", line = "0", code = "", message = ""]) => ({ file, line: Number(line), code: Number(code), message }),
  );
  if (!ok && diagnostics.length === 0) throw new Error(`TypeScript ${compiler} crashed:\n${output}`);
  return { diagnostics, output };
}

export function describe({ file, line, code, message }: Diagnostic): string {
  return `${file}:${line} TS${code}: ${message}`;
}

/** Every error of a compilation, as text. */
export function errorsOf(compiler: Compiler, directory: string, flags: string[] = []): string[] {
  return compile(compiler, directory, flags).diagnostics.map(describe);
}
