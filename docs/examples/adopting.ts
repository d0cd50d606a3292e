import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineWrapper } from "match-args";
import { limitFunction } from "p-limit";

const folder = mkdtempSync(join(tmpdir(), "match-args-"));
const file = join(folder, "note.txt");
writeFileSync(file, "hello");

// A wrapper from a published package, as it is declared there.
const readInTurn = defineWrapper(limitFunction)(readFile, { concurrency: 1 });
export const text = await readInTurn(file, "utf8");
export const bytes = await readInTurn(file);
console.log(`p-limit read ${text.toUpperCase()}, or ${bytes.toString("hex")}`);

// A wrapper with plain generics, which supplies the first parameter.
function onFile<A extends unknown[], R>(fn: (path: string, ...args: A) => R, path: string) {
  return (...args: A) => fn(path, ...args);
}
export const readNote = defineWrapper(onFile)(readFileSync, file);
console.log(`with its path supplied: ${readNote("utf8").toUpperCase()}, or ${readNote().toString("hex")}`);

rmSync(folder, { recursive: true });
