import { join, relative } from "node:path";
import { NATIVE_COMPILER } from "../../../scripts/files.js";
import { ROOT, TESTS, WORK } from "./paths.js";
import { attempt } from "./shell.js";

export const SUPPORTED = ["5.4", "5.9", "6.0", "7"] as const;

/** Set by `npm test`, and not by `npm run test:all`. */
export const IS_SHORT_RUN: boolean = process.env.SHORT_RUN !== undefined;

/** The compilers that this run uses. */
export const COMPILERS: readonly (typeof SUPPORTED)[number][] = IS_SHORT_RUN ? ["5.9", "7"] : SUPPORTED;

/** Every minor version from the oldest that is supported. "7" is the newest, which the root package holds. */
export const MINORS = ["5.4", "5.5", "5.6", "5.7", "5.8", "5.9", "6.0", "7.0", "7"] as const;

/** 5.3 is there only to be refused. */
export type Compiler = (typeof MINORS)[number] | "5.3" | "next";

/** Where `npm run test:next` installs its compiler. */
export const NEXT_HOME: string = join(WORK, "next");

/** `line` counts from 1. `message` has the elaborations on its later lines. */
export type Diagnostic = { file: string; line: number; code: number; message: string };

export type Compilation = { diagnostics: Diagnostic[]; output: string };

export type Caps = { seconds: number; megabytes: number };

/** Far more than any test needs, so that only a runaway reaches them. */
export const CAPS: Caps = { seconds: 180, megabytes: 3072 };

/** The binary of a native compiler. Its launcher is no use here, since killing that would leave the compiler running. */
function nativeOf(compiler: Compiler): string | undefined {
  const homes: Partial<Record<Compiler, string>> = { "7": ROOT, "7.0": TESTS, next: NEXT_HOME };
  const home = homes[compiler];
  return home && join(home, relative(ROOT, NATIVE_COMPILER));
}

/** The aliased packages all claim `.bin/tsc`, so each is called by its path. */
function commandOf(compiler: Compiler, megabytes: number): [string, ...string[]] {
  const native = nativeOf(compiler);
  if (!native) {
    const tsc = join(TESTS, `node_modules/typescript-${compiler}/bin/tsc`);
    return [process.execPath, `--max-old-space-size=${megabytes}`, tsc];
  }
  const capped = `ulimit -d ${megabytes * 1024}; GOMEMLIMIT=${megabytes / 2}MiB exec "$0" "$@"`;
  return process.platform === "linux" ? ["sh", "-c", capped, native] : [native];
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
