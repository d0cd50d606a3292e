import { readFileSync } from "node:fs";
import { matchArgsFF } from "match-args";

// `readFileSync` also takes a URL or a file descriptor, so this wrapper has fallen behind it.
// @ts-expect-error The wrapper must serve every overload of its source
export const sizeOf = matchArgsFF(readFileSync, (path: string) => readFileSync(path).length);
