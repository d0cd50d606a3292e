import { mkdtempSync, readFileSync, readFile as readFileThen, rmSync, writeFileSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Args, defineWrapper, forward, matchArgsFF, matchArgsMM } from "match-args";

/** Logs each call. It works for any function and keeps its overloads. */
const logged = defineWrapper(
  (fn, name: string) =>
    function (...args) {
      console.log(`${name} called with ${args.length} argument(s)`);
      return fn.apply(this, args);
    },
);

/** Calls a function until it succeeds, at most `attempts` times. */
const retried = defineWrapper(
  (fn, attempts: number, onFailure: () => void) =>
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

/** Gives `undefined` in place of throwing. Each overload keeps its own result. */
const quietly = defineWrapper(
  (fn) =>
    function (...args) {
      try {
        return fn.apply(this, args);
      } catch {
        return undefined;
      }
    },
);

/** Gives the result together with the time that it took. */
const timed = defineWrapper(
  (fn) =>
    async function (...args) {
      const start = performance.now();
      return { value: await fn.apply(this, args), ms: performance.now() - start };
    },
);

/** Makes only the last of the calls that follow each other within `ms`. */
const debounced = defineWrapper((fn, ms: number) => {
  let timer: NodeJS.Timeout | undefined;
  return function (...args) {
    clearTimeout(timer);
    timer = setTimeout(() => fn.apply(this, args), ms);
  };
});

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

const { value, ms } = await timed(stat)(file, { bigint: true });
export const size = value.size;
console.log(`stat gave a ${typeof size} in ${ms.toFixed(1)} ms`);

// Of these two calls, to different overloads, only the second is made.
const readSoon = debounced(readFileThen, 5);
export const last = await new Promise<string>((done) => {
  readSoon(file, (_, data) => done(data.toString("hex")));
  readSoon(file, "utf8", (_, data) => done(data.toUpperCase()));
});
console.log(`debounced ${last}`);

export const note = Notebook.prototype.note;
console.log(new Notebook().note("ab", 2));

rmSync(folder, { recursive: true });
