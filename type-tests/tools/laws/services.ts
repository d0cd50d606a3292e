import fc from "fast-check";
import { SEED } from "./questions.js";

// A service is put together from kinds of member. Each comes with a use that its remote type must allow, and with what that
// use must give. `#` is the member's name, and `$` the remote member.

type Kind = [declaration: string, use: string, expected: string];

const TOOLS = "{ size: number; run(): string }";
const tools = '{ size: 2, run: () => "ran" }';
const CONFIG = "{ tries: number; inner: { ms: number; onFail?: () => void }; onDone?: () => number }";

const KINDS: Kind[] = [
  // Data.
  ["# = [new Date(5)];", "$.then(([day]) => day?.getTime())", "5"],
  ['# = { name: "a", sizes: new Map([[1, 2]]) };', "$.then(({ name, sizes }) => [name, sizes.get(1)])", '["a", 2]'],
  ["#: string | null = null;", "$.then(String)", '"null"'],
  ['#: string | undefined = "a";', "$?.then(String)", '"a"'],
  ["#: string | undefined = undefined;", "$?.then(String)", "undefined"],
  ["#?: number;", "$?.then(String)", "undefined"],
  ["# = Promise.resolve(1);", "$.then(String)", '"1"'],
  // Namespaces.
  [`# = ${tools};`, "Promise.all([$.size.then(String), $.run()])", '["2", "ran"]'],
  [`#?: ${TOOLS};`, "$?.run()", "undefined"],
  [`#: ${TOOLS} | null = null;`, "(await $)?.run()", "undefined"],
  [`#: ${TOOLS} | null = ${tools};`, "(await $)?.run()", '"ran"'],
  [`#: ${TOOLS} | null = null; #Set() { this.# = ${tools}; }`, "$Set().then(async () => (await $)?.run())", '"ran"'],
  [
    `#: ${CONFIG} = { tries: 3, inner: { ms: 1 } };`,
    "Promise.all([$.tries.then(String), $.inner.ms.then(String), $.onDone?.()])",
    '["3", "1", undefined]',
  ],
  [
    `#: ${CONFIG} = { tries: 3, inner: { ms: 1 }, onDone: () => 7 };`,
    "Promise.all([$.inner.ms.then(String), $.onDone?.()])",
    '["1", 7]',
  ],
  // Methods.
  ["#(n: number) { return n * 2; }", "$(2).then(String)", '"4"'],
  ["#?(): void;", "$?.()", "undefined"],
  ["#: (() => number) | null = null;", "(await $)?.()", "undefined"],
  ["#: (() => number) | null = null; #Set() { this.# = () => 1; }", "$Set().then(async () => (await $)?.())", "1"],
  ["#(): this { return this; }", "$().then((same) => same.id.then(String))", '"1"'],
  [
    "#(found: boolean): Self | null { return found ? this : null; }",
    "Promise.all([true, false].map(async (each) => (await $(each))?.id.then(String)))",
    '["1", undefined]',
  ],
  ["async #(): Promise<Self | undefined> { return this; }", "$().then((same) => same?.id.then(String))", '"1"'],
  // Streams.
  [
    "#: AsyncIterable<number> = { [Symbol.asyncIterator]: () => count() };",
    "Promise.all([listOf($), listOf($)])",
    "[[1, 2], [1, 2]]",
  ],
  ["# = count();", "$.next()", "{ value: 1, done: false }"],
  ["#?: AsyncIterable<number>;", "$ && listOf($)", "undefined"],
  ["#: AsyncIterable<number> | null = null;", "listOf((await $) ?? count())", "[1, 2]"],
  ["#() { return count(); }", "listOf($())", "[1, 2]"],
  ["#() { return count(); }", "steps($())", '[1, 2, "end"]'],
  ["#() { return count(); }", '$().return("early")', '{ value: "early", done: true }'],
  ["async #() { return count(); }", "$().then(steps)", '[1, 2, "end"]'],
  [
    "#(some: boolean) { return some ? count() : undefined; }",
    "Promise.all([true, false].map((each) => $(each).then((items) => items && listOf(items))))",
    "[[1, 2], undefined]",
  ],
  ['#() { return Readable.from(["a"]); }', "listOf($())", '["a"]'],
  ['async #() { return Readable.from(["a"]); }', "$().then(listOf)", '["a"]'],
  ['# = Readable.from(["a"]);', "listOf($)", '["a"]'],
];

const PRELUDE = `import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { MessageChannel } from "node:worker_threads";
import { connect, serve } from "./worker-transport.js";
async function* count() { yield 1; yield 2; return "end"; }
async function listOf<Item>(stream: AsyncIterable<Item>) { const items: Item[] = []; for await (const item of stream) items.push(item); return items; }
const steps = async (each: ReturnType<typeof count>) => [await each.next(), await each.next(), await each.next()].map(({ value }) => value);`;

/** A program that serves so many services over message channels, uses every member of each, and prints how many. */
export function servicesProgram(count: number): string {
  const service = fc.tuple(fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 8 }), fc.nat(2));
  const blocks = fc.sample(service, { numRuns: count, seed: SEED, unbiased: true }).map(([kinds, depth]) => {
    const path = `api${".inner".repeat(depth)}`;
    const uses = kinds.map(
      ([declaration, use, expected], n) =>
        `assert.deepEqual(await ${use.replaceAll("$", `${path}.m${n}`).replace(/^.*$/, "($&)")}, ${expected}, ${JSON.stringify(declaration)}); used++;`,
    );
    return `{
      class Self { id = 1; ${kinds.map(([declaration], n) => declaration.replaceAll("#", `m${n}`)).join(" ")} known() {} }
      const service = ${"{ inner: ".repeat(depth)}new Self()${" }".repeat(depth)}, { port1, port2 } = new MessageChannel();
      serve(port1, service);
      const api = await connect<typeof service>(port2);
      ${uses.join("\n")}
      port1.close();
    }`;
  });
  return [PRELUDE, "let used = 0;", ...blocks, "console.log(used);"].join("\n");
}
