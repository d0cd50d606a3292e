import assert from "node:assert/strict";
import { test } from "node:test";
import { COMPILERS, describe } from "../tools/harness/compilers.js";
import { diagnosticsOf } from "../tools/harness/programs.js";
import { project } from "../tools/harness/workspace.js";

const PRELUDE = `import { spawn } from "node:child_process";
import { readFileSync, stat } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { type AnyFunction, type Asyncify, defineWrapper, forward, type Mirror, matchArgsFF, mirror, type Shape } from "match-args";
declare function first<T>(items: T[]): T;
interface Later extends Shape { output: (...args: this["args"]) => Promise<this["returns"]> }`;

const generic = (body: string, result = "unknown") => `<F extends AnyFunction>(fn: F): ${result} => ${body}`;

/** A mistake in a wrapper's body, and what its error must say. */
const MISTAKES: [code: string, says: string][] = [
  [generic('mirror(fn, () => "text")'), "Type 'string' is not assignable"],
  [generic("mirror(fn, async (...args) => forward(fn)(...args))"), "Type 'Promise<Returns<F"],
  [generic("mirror(fn, (...args) => { forward(fn)(...args); })"), "Type 'void' is not assignable"],
  [generic("mirror(fn, (text: string) => null as never)"), "parameters 'text' and 'args' are incompatible"],
  [generic("matchArgsFF(fn, (text: string) => 1)"), "parameters 'text' and 'args' are incompatible"],
  [generic("(...args) => forward(fn)(...args)", "Asyncify<F>"), "is not assignable to type 'Promise<"],
  [generic("() => 1", "Mirror<F>"), "Type 'number' is not assignable"],
  ["mirror(readFileSync, () => 1)", "Type 'number' is not assignable"],
  ["mirror(readFile, (...args) => { forward(readFile)(...args); })", "Type 'void' is not assignable"],
  ["mirror(readFile, (path: string) => readFile(path))", "must serve every overload"],
  ["mirror(readFileSync, async (...args) => forward(readFileSync)(...args))", "Type 'Promise<"],
  ["mirror(spawn, (...args) => { forward(spawn)(...args); })", "Type 'void' is not assignable"],
  ["mirror(spawn, (...args) => forward(spawn)(args))", "Spread it"],
  ["mirror(document.createElement, () => 1)", "Type 'number' is not assignable"],
  ["mirror(writeFile, (...args) => { writeFile(...args); })", "Type 'void' is not assignable"],
  ["mirror(first, (items: string[]) => items[0])", "is not assignable to type 'string"],
  ["matchArgsFF(stat, (path: string) => 1)", "must serve every overload"],
  ["matchArgsFF(spawn)((command: number) => 1)", "must serve every overload"],
  ["defineWrapper<Later>((fn) => (...args) => fn(...args))", "'Result' is not assignable to type 'Promise<Result>'"],
  ["defineWrapper((fn) => [fn])", "Declare a Shape"],
  ["defineWrapper(() => () => 42)", "must pass (...args) on"],
];

const directory = project(
  "mistakes",
  { "main.ts": [PRELUDE, ...MISTAKES.map(([code]) => `(${code});`)].join("\n") },
  { types: ["node"] },
);
const firstLine = PRELUDE.split("\n").length + 1;

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: a mistake in a wrapper's body gives a short error that says what is wrong`, () => {
    const diagnostics = diagnosticsOf(compiler, directory);
    const unclear = diagnostics.filter(({ message }) => message.length >= 1000 || /Phase<|\bopen:/.test(message));
    const unsaid = MISTAKES.filter(
      ([, says], index) =>
        !diagnostics.some(({ line, message }) => line === firstLine + index && message.includes(says)),
    );
    assert.deepEqual([...unclear.map(describe), ...unsaid.map(([code]) => code)], []);
  });
}
