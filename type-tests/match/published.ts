import { readFile } from "node:fs/promises";
import { defineWrapper } from "match-args";
import memoize from "memoize";
import { fromThrowable } from "neverthrow";
import pDebounce from "p-debounce";
import { limitFunction } from "p-limit";
import { debounce, memo } from "radashi";

// Wrappers of published packages, passed as they are declared.

const limited = defineWrapper(limitFunction)(readFile, { concurrency: 2 });
const fromLimited = limited("a", "utf8");
//=> Promise<string>
const fromDebounced = defineWrapper(pDebounce)(readFile, 5)("a", "utf8");
//=> Promise<string>
const fromMemoized = defineWrapper(memoize)(readFile)("a", "utf8");
//=> Promise<string>
const fromMemo = defineWrapper(memo)(readFile, { key: (path) => String(path) })("a", "utf8");
//=> Promise<string>
const cleared = limited.clearQueue();
//=> void

// The source comes second.
declare const save: { (fd: number): void; (path: string): void };
const saved = defineWrapper(debounce)({ delay: 5 }, save)(3);
//=> void

// Its result is a class, and it has a type parameter for the error.
const parsed = defineWrapper(fromThrowable)(Math.abs, String)(1).unwrapOr(0);
//=> number
// @ts-expect-error Declare a Shape for it
defineWrapper(fromThrowable)(save)(3);
