import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Args, defineWrapper, forward, matchArgsFF, matchArgsMM, type Shape } from "match-args";

/** Logs each call. It works for any function and keeps its overloads. */
const logged = defineWrapper(
  (fn, name: string) =>
    function (...args) {
      console.log(`${name} called with ${args.length} argument(s)`);
      return fn.apply(this, args);
    },
);

interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}

/** Calls an async function until it succeeds, at most `attempts` times. */
const retried = defineWrapper<Async, [attempts: number, onFailure: () => void]>(
  (fn, attempts, onFailure) =>
    async function (...args) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          if (attempt >= attempts) throw error;
          console.log(`attempt ${attempt} failed`);
          onFailure();
        }
      }
    },
);

interface OrUndefined extends Shape {
  output: (...args: this["args"]) => this["returns"] | undefined;
}

/** Gives `undefined` in place of throwing. Each overload keeps its own result. */
const quietly = defineWrapper<OrUndefined>(
  (fn) =>
    function (...args) {
      try {
        return fn.apply(this, args);
      } catch {
        return undefined;
      }
    },
);

class Notebook {
  readonly lines: string[] = [];

  write(text: string, times = 1): number {
    return this.lines.push(text.repeat(times));
  }

  // If `write` gains a parameter, `note` gains it too.
  @matchArgsMM<Notebook["write"]>()
  note(...args: Args<Notebook["write"]>): string {
    return `line ${this.write(...args)}`;
  }
}

const folder = mkdtempSync(join(tmpdir(), "match-args-"));
const file = join(folder, "note.txt");

// The file is missing at first, and appears after the first failure.
const readPatiently = retried(readFile, 3, () => writeFileSync(file, "hello"));
export const text = await readPatiently(file, "utf8");
console.log(`read "${text}"`);

const read = logged(readFileSync, "readFileSync");
export const bytes = read(file);
console.log(`as text ${read(file, "utf8").toUpperCase()}, as bytes ${bytes.toString("hex")}`);

export const sizeOf = matchArgsFF(readFileSync, (...args) => forward(readFileSync)(...args).length);
console.log(`size ${sizeOf(file)}`);

export const missing = quietly(readFileSync)(join(folder, "missing.txt"), "utf8");
console.log(`a missing file gives ${missing}`);

export const note = Notebook.prototype.note;
console.log(new Notebook().note("ab", 2));

rmSync(folder, { recursive: true });
