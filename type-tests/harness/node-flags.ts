/** How Node is started for a test that runs a compiler, with a heap of at most so many megabytes. */
export function nodeFlags(megabytes: number): string[] {
  const young = megabytes / 16;
  return [
    `--max-old-space-size=${megabytes}`,
    // A checker frees next to nothing while it runs, so most collections would be in vain.
    `--initial-old-space-size=${megabytes / 2}`,
    `--min-semi-space-size=${young}`,
    `--max-semi-space-size=${young}`,
    // The other core is busy too, so work in background threads is not free.
    "--single-threaded-gc",
    "--max-inlined-bytecode-size-cumulative=200",
    // A compiler that rests for a suite or two stays warm.
    "--no-flush-bytecode",
  ];
}
