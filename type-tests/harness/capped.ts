import { fileURLToPath } from "node:url";
import { CAPS, type Compiler, compile, type Diagnostic } from "./compilers.js";
import { nodeFlags } from "./node-flags.js";
import { ROOT } from "./paths.js";
import { diagnosticsOf } from "./programs.js";
import { run } from "./shell.js";

const SCRIPT = fileURLToPath(import.meta.url);

/** What the compiler reports for each project. It checks them one after another, and crashes if one needs more memory. */
export function diagnosticsWithin(megabytes: number, compiler: Compiler, directories: string[]): Diagnostic[][] {
  if (compiler === "7") {
    return directories.map((directory) => compile(compiler, directory, [], { ...CAPS, megabytes }).diagnostics);
  }
  const args = [...nodeFlags(megabytes), "--no-warnings", "--import", "tsx", SCRIPT, compiler, ...directories];
  return JSON.parse(run(process.execPath, args, ROOT));
}

// Node caps the heap of a whole process only, so this file is also the script of such a process.
if (process.argv[1] === SCRIPT) {
  const [compiler, ...directories] = process.argv.slice(2) as [Compiler, ...string[]];
  console.log(JSON.stringify(directories.map((directory) => diagnosticsOf(compiler, directory))));
}
