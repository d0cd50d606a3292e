import { type ChildProcess, fork } from "node:child_process";
import { pathToFileURL } from "node:url";
import { type Result, SUITE_END } from "./reporter.js";

// A compiler written in JavaScript takes twice as long until Node has optimised it, and that happens again in every
// process. So a lane keeps one process for all its suites, and replaces it only when it dies.

export type Lane = {
  /** Runs a suite to its end. One that throws, crashes or outlasts the time cap is reported as a failure. */
  run(file: string): Promise<void>;
  close(): void;
};

export type LaneCaps = { suiteSeconds: number; megabytes: number };

const TUNING = [
  // A checker frees next to nothing while it runs, so most collections would be in vain. See `makeRoom`.
  "--heap-growing-percent=2000",
  "--min-semi-space-size=256",
  "--max-semi-space-size=256",
  // The other core is busy too, so work in background threads is not free.
  "--single-threaded-gc",
  "--max-inlined-bytecode-size-cumulative=200",
  // A compiler that rests for a suite or two stays warm.
  "--no-flush-bytecode",
];

function startWorker(megabytes: number): ChildProcess {
  const reporter = `--test-reporter=${new URL("reporter.ts", import.meta.url)}`;
  return fork(new URL("worker.ts", import.meta.url), {
    execArgv: [`--max-old-space-size=${megabytes}`, ...TUNING, "--import", "tsx", reporter],
    // For TypeScript 7, which is written in Go: collect seldom, as long as the cap is far.
    env: { ...process.env, GOGC: "400" },
  });
}

export function openLane({ suiteSeconds, megabytes }: LaneCaps, report: (result: Result) => void): Lane {
  let worker: ChildProcess | undefined;

  const run = (file: string): Promise<void> =>
    new Promise((resolve) => {
      const own = worker?.connected ? worker : startWorker(megabytes);
      worker = own;
      let overdue = false;
      const timer = setTimeout(() => {
        overdue = own.kill("SIGKILL");
      }, suiteSeconds * 1000);
      const end = (failure: string | undefined): void => {
        clearTimeout(timer);
        own.removeAllListeners("message").removeAllListeners("close");
        if (failure !== undefined) report({ name: file, failure });
        resolve();
      };
      own.on("message", (result: Result) => (result.name === SUITE_END ? end(result.failure) : report(result)));
      own.on("close", (code, signal) =>
        end(overdue ? `It was killed after ${suiteSeconds} s.` : `Its process ended with ${signal ?? `code ${code}`}.`),
      );
      own.send(pathToFileURL(file).href);
    });

  return { run, close: () => void (worker?.connected && worker.disconnect()) };
}
