import { join, resolve } from "node:path";
import { compile } from "../harness/compilers.js";
import { consumer } from "../harness/consumer.js";
import { TESTS } from "../harness/paths.js";
import { projectFiles, readFiles, writeFiles } from "../harness/workspace.js";
import { EMIT, isBroken, moduleFor, moduleOf, PRELUDE, usesOn } from "./uses.js";

// Saves what a user's library emits under one release, as type-tests/releases/<name>.d.ts. Of all the uses that the release
// takes, it keeps the shortest two that mention each of the package's names.

const [name, tarball] = process.argv.slice(2);
if (!name || !tarball) throw new Error("Usage: npm run record -- <name> <tarball>");

const home = consumer(resolve(tarball));

function emitted(modules: Record<string, string>): Record<string, string> {
  writeFiles(home, projectFiles({ "prelude.ts": PRELUDE, ...modules }, EMIT));
  // An early release lacks some of the names that each module imports, so errors in the imports do not count.
  const failed = compile("7", home).diagnostics.flatMap(({ file, line }) => (line > 3 ? [file] : []));
  const texts = readFiles(join(home, "out"), ".", /\.d\.ts$/);
  const sound = Object.keys(modules).filter((file) => !failed.includes(file));
  return Object.fromEntries(sound.map((file) => [file, texts[file.replace(/ts$/, "d.ts")] ?? ""]));
}

const uses = usesOn("7");
const texts = emitted(Object.fromEntries(uses.map((use, n) => [`use-${n}.ts`, moduleFor(use)])));
const isUsable = (text: string): boolean => text.length < 4000 && !isBroken(text);
const candidates = uses
  .map((use, n) => ({ use, text: texts[`use-${n}.ts`]?.split("keyed: Keyed): ")[1] ?? "elided" }))
  .filter(({ text }) => isUsable(text))
  .sort((a, b) => a.text.length - b.text.length);

const mentions = new Map<string, number>();
const kept = candidates.filter(({ text }) => {
  const names = new Set(text.match(/(?<=\bm\.|match-args(\/internal)?"[^)]*\)\.)\w+/g));
  if (![...names].some((each) => (mentions.get(each) ?? 0) < 2)) return false;
  for (const each of names) mentions.set(each, (mentions.get(each) ?? 0) + 1);
  return true;
});

const library = moduleOf(Object.fromEntries(kept.map(({ use }, n) => [`use${n}`, use])));
const declarations = emitted({ "library.ts": library })["library.ts"];
if (!declarations) throw new Error("The uses that were kept do not compile together");
writeFiles(join(TESTS, "releases"), { [`${name}.d.ts`]: declarations });
console.log(`${kept.length} declarations, which mention ${mentions.size} names`);
