import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compareOnClients } from "../tools/clients/compare.js";
import { deepCosts, NESTED } from "../tools/clients/namespaces.js";
import { CLIENTS_PACKAGE, clientsProject } from "../tools/clients/project.js";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { ROOT } from "../tools/harness/paths.js";
import { diagnosticsOf, errorsOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { readFiles } from "../tools/harness/workspace.js";

// got's promise has more members than the one that a wrapper returns, so its generic overloads are erased.
const RICH_PROMISE = 'got.post<Order>("/orders", { responseType: "json" })';

test("a retry keeps the calls to real clients, within its budget", () => {
  const { lost, untrue, instantiations } = compareOnClients("Ours, retrying");
  assert.deepEqual([lost, untrue], [[RICH_PROMISE], []]);
  assert.ok(instantiations <= 330_000, `${instantiations}`);
});

test("so does a wrapper that gives undefined on failure", () => {
  assert.deepEqual(compareOnClients("Ours, giving undefined on failure").lost, [RICH_PROMISE]);
});

// Only the fallback overload takes this call, and a second wrapper that changes the result has none.
const BY_FALLBACK = 'aws.send(new DeleteObjectCommand({ Bucket: "b", Key: "k" }), () => {})';

for (const [name, lost] of [
  ["the first around the second", [RICH_PROMISE]],
  ["the second around the first", [BY_FALLBACK, RICH_PROMISE]],
  ["four in turn", [BY_FALLBACK, RICH_PROMISE]],
] as const) {
  test(`stacked wrappers keep the calls too: ${name}`, () => {
    assert.deepEqual(compareOnClients(`Ours, ${name}`).lost, lost);
  });
}

// A type, unlike a call, cannot put the result of ky's one generic signature in a plain promise.
for (const name of ["Ours, retrying the whole client", "Ours, the whole client giving undefined"] as const) {
  test(`${name} keeps the calls`, () => {
    assert.deepEqual(compareOnClients(name).lost, [RICH_PROMISE, 'ky.post<Order>("/orders", { json: { total: 1 } })']);
  });
}

test("the judge catches what plain generics lose", () => {
  const { lost } = compareOnClients("Plain generics");
  assert.ok(lost.includes('fs.readFile("notes.txt", "utf8")') && !lost.includes("mysql.ping()"));
});

test("the judge catches what `as F` promises and an async wrapper does not give", () => {
  const { untrue } = compareOnClients("as F");
  assert.ok(untrue.includes(RICH_PROMISE) && untrue.includes(BY_FALLBACK) && !untrue.includes("mysql.ping()"));
});

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: the ways around a boxed result keep the type of AWS's \`send\``, () => {
    const text = readFileSync(join(CLIENTS_PACKAGE, "boxed-results.ts"), "utf8");
    const directory = clientsProject("boxed-results", withAssertions({ "main.ts": text }));
    assert.deepEqual(brokenErrorClaims("main.ts", text, diagnosticsOf(compiler, directory)), []);
  });
}

test("the AWS client's `send` is retried against a mock, with no cast", () => {
  const example = { "retry-s3.ts": readFileSync(join(CLIENTS_PACKAGE, "retry-s3.ts"), "utf8") };
  const directory = clientsProject("retry-s3", example, { noEmit: false, rootDir: "." });
  assert.deepEqual([...errorsOf("5.9", directory), ...errorsOf("7", directory)], []);
  assert.deepEqual(
    run(process.execPath, ["--no-warnings", "retry-s3.js"], directory).trimEnd().split("\n").slice(0, 3),
    ["attempt 1 failed", "attempt 2 failed", 'read "hello" after 3 requests'],
  );
});

test("the recipes for a client retry and trace ioredis, pg and OpenAI against mocks", () => {
  const example = {
    "wrapped-clients.ts": readFileSync(join(CLIENTS_PACKAGE, "wrapped-clients.ts"), "utf8"),
    ...readFiles(join(ROOT, "docs/examples"), ".", /^(wrap-methods|watch-client)/),
  };
  const directory = clientsProject("wrapped-clients", example, { noEmit: false, rootDir: "." });
  assert.deepEqual([...errorsOf("5.9", directory), ...errorsOf("7", directory)], []);
  assert.deepEqual(run(process.execPath, ["wrapped-clients.js"], directory).trimEnd().split("\n"), [
    "redis: HELLO, ready, 1",
    "pg: ADA",
    "openai: HI",
    "get get pipeline disconnect connect query query end create create",
  ]);
});

for (const client of Object.keys(NESTED)) {
  for (const compiler of ["5.9", "7"] as const) {
    test(`TypeScript ${compiler}: a call through a deep proxy of ${client} costs under 100,000 instantiations`, () => {
      const costs = deepCosts(compiler, client);
      assert.ok(
        costs.every((cost) => cost < 100_000),
        `${costs}`,
      );
    });
  }
}
