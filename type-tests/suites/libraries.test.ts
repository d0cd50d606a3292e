import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { CLIENTS_PACKAGE } from "../tools/clients/project.js";
import { COMPILERS, compile, describe } from "../tools/harness/compilers.js";
import { consumer, outside } from "../tools/harness/consumer.js";
import { WORK } from "../tools/harness/paths.js";
import { diagnosticsIn, errorsOf, programOf } from "../tools/harness/programs.js";
import { run } from "../tools/harness/shell.js";
import { project, projectFiles, writeFiles } from "../tools/harness/workspace.js";

// A library that is built on this package, and a user of that library who does not depend on it.

const EMIT = { lib: ["es2022"], noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };

const LIBRARY = `import { defineWrapper, type Remote, type Shape } from "match-args";
export interface Later extends Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
export const later = defineWrapper<Later>((fn) => async (...args) => fn(...args));
export declare function connect<Service extends object>(): Remote<Service>;`;

const PASS_ON = 'export type * from "match-args/internal";';

const USER = `import { connect, later } from "library";
declare function has<T>(from: T, key: keyof T): boolean;
declare function has(): 1;
export const api = connect<{ first<T>(items: T[]): T }>();
export const first = api.first;
export const day: Promise<Date> = first([new Date()]);
export const hasLater = later(has);`;

const GENERIC_USER = `${USER}
export const read = <T,>() => connect<{ value: T }>().value;
export const deferred = <F extends () => unknown>(fn: F) => later(fn);`;

const workshop = consumer();

/** A project whose only package is the library, with this one inlined in its declarations or installed inside it. */
async function userOf(library: string, how: "bundled" | "nested", user: string): Promise<string> {
  writeFiles(workshop, projectFiles({ "index.ts": library }, EMIT));
  assert.deepEqual(errorsOf("7", workshop), []);
  const input = join(workshop, "out/index.d.ts");
  const home = outside();
  let declarations = readFileSync(input, "utf8");
  if (how === "bundled") {
    const bundle = await rollup({ input, plugins: [dts({ respectExternal: true })] });
    declarations = (await bundle.generate({ format: "es" })).output[0].code;
  } else {
    cpSync(join(workshop, "node_modules/match-args"), join(home, "node_modules/library/node_modules/match-args"), {
      recursive: true,
    });
  }
  writeFiles(home, {
    ...projectFiles({ "user.ts": user }, EMIT),
    "node_modules/library/package.json":
      '{ "name": "library", "type": "module", "exports": { "types": "./index.d.ts" } }',
    "node_modules/library/index.d.ts": declarations,
  });
  return home;
}

for (const how of ["bundled", "nested"] as const) {
  test(`a ${how} copy that the library passes on lets its user emit declarations`, async () => {
    const home = await userOf(`${LIBRARY}\n${PASS_ON}`, how, GENERIC_USER);
    for (const compiler of COMPILERS) {
      assert.deepEqual(compile(compiler, home).diagnostics.map(describe), [], compiler);
      const emitted = readFileSync(join(home, "out/user.d.ts"), "utf8");
      assert.doesNotMatch(emitted, /import\("(?!library")|elided/);
      assert.ok(emitted.length < 10_000, `${emitted.length} characters on ${compiler}`);
    }
  });
}

test("limit: passing on only the names that the library mentions is not enough", async () => {
  const home = await userOf(`${LIBRARY}\nexport type { Remote, Shape, Wrapper } from "match-args";`, "nested", USER);
  assert.match(compile("7", home).diagnostics.map(describe).join(), /cannot be named/);
});

test("the proxies of two copies of the package agree, with little work", () => {
  const proxies = ["Remote", "AsyncMethods", "MirrorMethods", "Dispatch", "Driver"];
  const directory = project("copies", {
    "main.ts": `import type * as one from "match-args";
    import type * as other from "./copy/index.js";
    interface Api { get<K extends "a" | "b">(key: K): { a: 1; b: 2 }[K]; first<T>(items: T[]): T }
    ${proxies.map((name) => `(api: one.${name}<Api>): other.${name}<Api> => api;`).join("\n")}
    (api: one.Remote<Api>): other.Remote<{ first<T>(items: T[]): T[] }> => api;`,
  });
  cpSync(join(WORK, "node_modules/match-args/dist"), join(directory, "copy"), { recursive: true });
  const program = programOf(directory);
  assert.deepEqual(
    diagnosticsIn(program, directory).map(({ line }) => line),
    [4 + proxies.length],
  );
  assert.ok(program.getInstantiationCount() < 100_000, `${program.getInstantiationCount()} instantiations`);
});

test("api-extractor drops the `type` of `export type *`, and the library still appears to export no function of ours", () => {
  const config = {
    mainEntryPointFilePath: "out/index.d.ts",
    apiReport: { enabled: false },
    docModel: { enabled: false },
    dtsRollup: { enabled: true, untrimmedFilePath: "<projectFolder>/bundle.d.ts" },
  };
  const home = consumer();
  writeFiles(home, {
    ...projectFiles({ "index.ts": `${LIBRARY}\n${PASS_ON}` }, EMIT),
    "package.json": '{ "name": "library", "type": "module" }',
    "api-extractor.json": JSON.stringify(config),
  });
  assert.deepEqual(errorsOf("7", home), []);
  run(
    process.execPath,
    [join(CLIENTS_PACKAGE, "node_modules/@microsoft/api-extractor/bin/api-extractor"), "run", "--local"],
    home,
  );
  assert.match(readFileSync(join(home, "bundle.d.ts"), "utf8"), /^export \* from "match-args\/internal"/m);

  const user =
    'import { later, type Mirror, mirror } from "./bundle.js";\nexport const abs: Mirror<(n: 1) => Promise<number>> = later(Math.abs);';
  writeFiles(home, projectFiles({ "user.ts": user }));
  assert.deepEqual(
    errorsOf("7", home).map((each) => /no exported member named '(\w+)'/.exec(each)?.[1]),
    ["mirror"],
  );
});

test("with `isolatedDeclarations`, an exported wrapper needs an annotation and no more", () => {
  const annotated = LIBRARY.replace("const later", 'const later: import("match-args").Wrapper<Later>');
  const errorsIn = (library: string) =>
    errorsOf("5.9", project("isolated", { "index.ts": library }, { ...EMIT, isolatedDeclarations: true }));
  assert.match(errorsIn(LIBRARY).join(), /must have an explicit type annotation/);
  assert.deepEqual(errorsIn(annotated), []);
});
