import { CAPS, type Compiler, compile, type Diagnostic } from "./compilers.js";
import { heapMegabytes, weighHeap } from "./heap.js";
import { diagnosticsIn, programOf } from "./programs.js";

/** Set aside for a compiler's own code and libraries, which are loaded already. They take about 45 MB. */
const COMPILER_MEGABYTES = 64;

/**
 * Compiles each project, and throws if one needs more memory. The native compiler runs under a cap. The others run in
 * this process and are weighed when they are done: a checker keeps what it makes, so that is when it is largest.
 */
export function diagnosticsWithin(megabytes: number, compiler: Compiler, directories: string[]): Diagnostic[][] {
  if (compiler === "7") {
    return directories.map((directory) => compile(compiler, directory, [], { ...CAPS, megabytes }).diagnostics);
  }
  const limit = weighHeap() + megabytes - COMPILER_MEGABYTES;
  return directories.map((directory) => {
    const program = programOf(directory, compiler);
    program.getSemanticDiagnostics();
    if (heapMegabytes() > limit && weighHeap() > limit) {
      throw new Error(`TypeScript ${compiler} needs more than ${megabytes} MB for ${directory}`);
    }
    // Asking only now keeps the program alive until it has been weighed.
    return diagnosticsIn(program, directory, compiler);
  });
}
