import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "../tools/harness/editor.js";
import { askNative } from "../tools/harness/native-editor.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { project } from "../tools/harness/workspace.js";

// How a wrapper reads in an editor, on both language servers.

const HEAD = `import { type Args, defineWrapper, forward, matchArgsFF, mirror } from "match-args";
/** Logs each call. */
const logged = defineWrapper((fn, label: string) => (...args) => fn(...args));
/** Remembers results. */
const cached = defineWrapper((fn) => Object.assign((...args: Args<typeof fn>) => fn(...args), { clear() {} }));
/** Waits first. */
const later = defineWrapper((fn) => async (...args) => fn(...args));
declare function find(id: string): Date;`;

const TEXT = `${HEAD}
/*logged*/logged(/*filled*/find, "a");
/*cached*/cached(find);
const /*mirrored*/mirrored = logged(logged(find, "a"), "b");
const /*stacked*/stacked = later(logged(later(find), "a"));
logged(/*empty*/);
/*later*/later(/*changing*/);
`;

const BODIES = `${HEAD}
declare function open(fd: number): "fd";
declare function open(path: string): "path";
mirror(open, (/*mirror*/what) => forward(open)(what));
matchArgsFF(open, (/*matchArgs*/what) => String(what));
const orNull = defineWrapper((fn) => async (...args) => { try { return await fn(...args); } catch { return null; } });
declare const pool: import("pg").Pool;
const /*query*/query = later(orNull(pool.query));
/*wrapper*/later;
`;

const editor = openEditor(TEXT);

const EDITORS = {
  "5.9": {
    hovers: async (marks: string[]) => marks.map((mark) => `${editor.hover(mark)} ${editor.docs(mark)}`),
    firstHover: async (mark: string) => openEditor(BODIES, { types: ["node"] }).hover(mark),
    signatures: async (marks: string[]) => marks.map(editor.signatures),
  },
  "7": {
    hovers: async (marks: string[]) => (await askNative("hover", TEXT, marks)).flat(),
    firstHover: async (mark: string) => (await askNative("hover", BODIES, [mark])).join(),
    signatures: (marks: string[]) => askNative("signatureHelp", TEXT, marks),
  },
};

for (const compiler of ["5.9", "7"] as const) {
  const { hovers, firstHover, signatures } = EDITORS[compiler];

  test(`TypeScript ${compiler}: a hover on any wrapper shows its JSDoc`, async () => {
    const [logged = "", cached = "", later = ""] = await hovers(["logged", "cached", "later"]);
    assert.match(later, /Waits first\./);
    assert.match(logged, /Logs each call\./);
    assert.match(cached, /Remembers results\./);
  });

  test(`TypeScript ${compiler}: its signature help has one signature, with the user's names and no error`, async () => {
    for (const shown of await signatures(["filled", "empty"])) {
      assert.equal(shown.length, 1);
      assert.match(shown.join(), /fn: .*, label: string/);
      assert.doesNotMatch(shown.join(), /MatchArgsError/);
    }
  });

  test(`TypeScript ${compiler}: so has that of a wrapper that changes the calls`, async () => {
    const [shown = []] = await signatures(["changing"]);
    assert.equal(shown.length, 1);
    assert.doesNotMatch(shown.join(), /MatchArgsError/);
  });

  test(`TypeScript ${compiler}: a hover on a wrapped function shows no name of ours but Wrapped, once`, async () => {
    const [mirrored = "", stacked = ""] = await hovers(["mirrored", "stacked"]);
    assert.match(mirrored, /const mirrored: \(id: string\) => Date\s*$/);
    assert.match(stacked, /const stacked: Wrapped<\(id: string\) => Promise<Date>>\s*$/);
  });

  test(`TypeScript ${compiler}: a body's named parameter has its type before any check has run`, async () => {
    for (const mark of ["mirror", "matchArgs"]) assert.match(await firstHover(mark), /what: string \| number/);
  });

  test(`TypeScript ${compiler}: a wrapper, and the overloads that it keeps, show no step of ours`, async () => {
    assert.match(await firstHover("wrapper"), /WrittenAs</);
    const query = await firstHover("query");
    assert.match(query, /GenericOverloadsOf</);
    assert.doesNotMatch(query, /OnlyReturning|OnlyGeneric|Joined<|Concat</);
  });

  test(`TypeScript ${compiler}: a source that is no function gets one short error`, () => {
    const directory = project("editor-wrappers", { "main.ts": `${HEAD}\nlogged(\n"find",\n"a");` });
    assert.deepEqual(
      diagnosticsOf(compiler, directory).map(({ line, message }) => [line - HEAD.split("\n").length, message]),
      [[2, "Argument of type 'string' is not assignable to parameter of type 'AnyFunction'."]],
    );
  });
}
