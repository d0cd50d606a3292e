import { join } from "node:path";
import { NATIVE_COMPILER } from "../../../scripts/files.js";
import { TESTS } from "./paths.js";
import { attempt } from "./shell.js";

export const SUPPORTED = ["5.4", "5.9", "6.0", "7"] as const;

/** Set by `npm test`, and not by `npm run test:all`. */
export const IS_SHORT_RUN: boolean = process.env.SHORT_RUN !== undefined;

/** The compilers that this run uses. */
export const COMPILERS: readonly (typeof SUPPORTED)[number][] = IS_SHORT_RUN ? ["5.9", "7"] : SUPPORTED;

/** 5.3 is there only to be refused, and 5.5 and 5.6 to show from where on a wrapper needs no shape. */
export type Compiler = (typeof SUPPORTED)[number] | "5.3" | "5.5" | "5.6";

/** `line` counts from 1. `message` has the elaborations on its later lines. */
export type Diagnostic = { file: string; line: number; code: number; message: string };

export type Compilation = { diagnostics: Diagnostic[]; output: string };

export type Caps = { seconds: number; megabytes: number };

/** Far more than any test needs, so that only a runaway reaches them. */
export const CAPS: Caps = { seconds: 180, megabytes: 3072 };

/** The aliased packages all claim `.bin/tsc`, so each is called by its path. */
function commandOf(compiler: Compiler, megabytes: number): [string, ...string[]] {
  if (compiler !== "7") {
    const tsc = join(TESTS, `node_modules/typescript-${compiler}/bin/tsc`);
    return [process.execPath, `--max-old-space-size=${megabytes}`, tsc];
  }
  const capped = `ulimit -d ${megabytes * 1024}; GOMEMLIMIT=${megabytes / 2}MiB exec "$0" "$@"`;
  return process.platform === "linux" ? ["sh", "-c", capped, NATIVE_COMPILER] : [NATIVE_COMPILER];
}

export function compile(compiler: Compiler, directory: string, flags: string[] = [], caps: Caps = CAPS): Compilation {
  const [command, ...args] = commandOf(compiler, caps.megabytes);
  const { ok, output } = attempt(command, [...args, "-p", ".", "--pretty", "false", ...flags], directory, caps.seconds);
  const diagnostics = [...output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS(\d+): (.*(?:\n +.*)*)/gm)].map(
    ([, file = "", line = "0", code = "", message = ""]) => ({ file, line: Number(line), code: Number(code), message }),
  );
  if (!ok && diagnostics.length === 0) throw new Error(`TypeScript ${compiler} crashed:\n${output.slice(0, 2000)}`);
  return { diagnostics, output };
}

export function describe({ file, line, code, message }: Diagnostic): string {
  return `${file}:${line} TS${code}: ${message}`;
}
