import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { normalise } from "../tools/harness/checker.js";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { COMPILERS, type Compiler } from "../tools/harness/compilers.js";
import { TESTS } from "../tools/harness/paths.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { project, readFiles, writeFiles } from "../tools/harness/workspace.js";

const SNAPSHOT = join(TESTS, "check/messages.snap");
const messages = readFileSync(join(TESTS, "check/messages.ts"), "utf8");

function firstLines(compiler: Compiler): string[] {
  const directory = project("messages", withAssertions({ "messages.ts": messages }));
  return diagnosticsOf(compiler, directory).map(({ line, message }) => {
    const name = [
      ...messages
        .split("\n", line)
        .join("\n")
        .matchAll(/^export type (\w+)/gm),
    ].at(-1)?.[1];
    return `${name}: ${message.split("\n")[0]}`;
  });
}

/** Compilers order unions differently, and cut a long object type short in different places. */
function comparable(line: string): string {
  const sorted = line.replace(/(?<=constraint '").*(?="')/, (causes) => causes.split("; ").sort().join("; "));
  return sorted.replace(/Type '(.*)' does not/, (_, type: string) => normalise(type.replace(/\{.*\.\.\..*\}/, "Long")));
}

if (process.env.UPDATE_SNAPSHOTS) writeFileSync(SNAPSHOT, `${firstLines("5.9").join("\n")}\n`);

const decorated = { ...readFiles(TESTS, "match", /^decorators/), ...readFiles(TESTS, "check", /^conform/) };

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: the first line of each mismatch matches the snapshot`, () => {
    const expected = readFileSync(SNAPSHOT, "utf8").trimEnd().split("\n");
    assert.deepEqual(firstLines(compiler).map(comparable), expected.map(comparable));
  });

  test(`TypeScript ${compiler}: decorators are checked under experimentalDecorators`, () => {
    const entries = Object.entries(decorated);
    const asserted = withAssertions(decorated);
    const diagnostics = diagnosticsOf(compiler, project("legacy", asserted, { experimentalDecorators: true }));
    assert.equal(entries.length, 2);
    assert.deepEqual(
      entries.flatMap(([name, text]) => brokenErrorClaims(name, text, diagnostics)),
      [],
    );
  });
}

test("tsd: documentation and deprecation", () => {
  const files = readFiles(TESTS, "match", /\.test-d\.ts$/);
  const directory = project("tsd", files);
  writeFiles(directory, { "index.d.ts": 'export * from "match-args";' });
  const selection = Object.keys(files).flatMap((name) => ["--files", name]);
  run(
    process.execPath,
    [join(TESTS, "../node_modules/tsd/dist/cli.js"), "--typings", "index.d.ts", ...selection],
    directory,
  );
});
