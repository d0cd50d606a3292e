import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "../tools/harness/editor.js";
import { askNative } from "../tools/harness/native-editor.js";

// While a required key is missing, no overload matches. The editor must still offer what it offers on the source.

const PRELUDE = `import * as m from "match-args";
interface Put { bucket: string; mode: "fast" | "safe"; tag?: string }
const retry = m.defineWrapper((fn) => async (...args) => await fn(...args));
const safe = m.defineWrapper((fn) => (...args) => args.length > 0 ? fn(...args) : undefined);`;

/** A source, and the arguments before its options. */
const SOURCES: Record<string, [type: string, before: string]> = {
  "the first parameter": ["{ (put: Put, ms?: number): 1; (put: Put, done: () => void): 2 }", ""],
  "a later parameter": ["{ (id: string, put?: Put): 1; (id: number, put: Put): 2 }", '"a", '],
  "the last overload alone": ["{ (): 0; (id: string, size: 1, put: Put): 1 }", '"a", 1, '],
  "an overload in the middle": ["{ (): 0; (id: string, put: Put): 1; (id: number): 2 }", '"a", '],
  "a fifth parameter": ["{ (a: 1, b: 1, c: 1, d: 1, put: Put): 1; (): 0 }", "1, 1, 1, 1, "],
  "many overloads": [`{ ${Array.from({ length: 12 }, (_, n) => `(id: ${n}, put: Put): ${n}`).join("; ")} }`, "3, "],
  "a method": ["{ (this: void, put: Put): 1; (this: void, put: Put, done: () => void): 2 }", ""],
  "generic overloads": ["{ <T>(put: Put, ms?: number): Promise<T>; (put: Put, done: () => void): 2 }", ""],
};

const typed = (type: string) => `(null as unknown as m.${type})`;

/** The start of a call to each derived function. */
const FORMS: Record<string, string> = {
  "the source": "f(",
  "an async wrapper": "retry(f)(",
  "a wrapper that adds": "safe(f)(",
  matchArgsFF: "m.matchArgsFF(f, () => true)(",
  MatchArgs: `${typed("MatchArgs<typeof f, true>")}(`,
  Remote: `${typed("Remote<{ f: typeof f }>")}.f(`,
  AsyncMethods: `${typed("AsyncMethods<{ f: typeof f }>")}.f(`,
  PrependArgs: `${typed("PrependArgs<typeof f, [trace: 1]>")}(1, `,
  WithReturn: `${typed("WithReturn<typeof f, true>")}(`,
};

const places = Object.entries(SOURCES).flatMap(([source, [type, before]], s) =>
  Object.entries(FORMS).map(([form, start], k) => ({
    name: `${form}, on ${source}`,
    marks: [`keys${s}_${k}`, `mode${s}_${k}`],
    code: `(f: ${type}) => [${start}${before}{ /*keys${s}_${k}*/ }), ${start}${before}{ mode: "/*mode${s}_${k}*/" })];`,
  })),
);
const text = [PRELUDE, ...places.map(({ code }) => code)].join("\n");
const marks = places.flatMap((place) => place.marks);

const offers = { "5.9": marks.map(openEditor(text).completions), "7": await askNative("completion", text, marks) };

for (const [compiler, offered] of Object.entries(offers)) {
  test(`TypeScript ${compiler}: an options object's keys and string literals are offered on overloads`, () => {
    const found = places.map(({ name }, n) => `${name}: ${offered[2 * n]?.sort()} ${offered[2 * n + 1]?.sort()}`);
    assert.deepEqual(
      found.filter((each) => !each.endsWith(": bucket,mode,tag fast,safe")),
      [],
    );
  });
}
