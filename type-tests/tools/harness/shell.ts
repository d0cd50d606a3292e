import { spawnSync } from "node:child_process";

export type Outcome = { ok: boolean; output: string };

/** A command that outlasts `seconds` is killed, and that is an error. A runaway TypeScript 7 ignores gentler signals. */
export function attempt(command: string, args: string[], cwd: string, seconds = 300): Outcome {
  // A child of the test runner would otherwise think that it is a test process too.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: "1" };
  const limits = { maxBuffer: 2 ** 28, timeout: seconds * 1000, killSignal: "SIGKILL" } as const;
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", ...limits });
  if (result.error) throw result.error;
  return { ok: result.status === 0, output: result.stdout + result.stderr };
}

/** The output of a command that must succeed. */
export function run(command: string, args: string[], cwd: string): string {
  const { ok, output } = attempt(command, args, cwd);
  if (!ok) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
  return output;
}
