import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

/** How far the heap may grow before `makeRoom` collects. */
const SLACK_MEGABYTES = 768;

let lastWeighed = 0;

/** The megabytes that are taken, garbage included. */
export function heapMegabytes(): number {
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** The megabytes that are still in use, after a collection. */
export function weighHeap(): number {
  collectGarbage();
  lastWeighed = heapMegabytes();
  return lastWeighed;
}

/** Call it between two programs. A collection is cheap there, and dear in the middle of one. */
export function makeRoom(): void {
  if (heapMegabytes() > lastWeighed + SLACK_MEGABYTES) weighHeap();
}
