import { readFile } from "node:fs/promises";
import { type AnyFunction, defineWrapper } from "match-args";

// A wrapper with more arguments goes into a pipe inside a generic function.

const pipe = <A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C) => second(first(value));

export const trace: unknown[] = [];
const traced = defineWrapper(
  (fn) =>
    function (...args) {
      trace.push(args);
      return fn.apply(this, args);
    },
);
const withRetry = defineWrapper(
  (fn, attempts: number) =>
    async function (...args) {
      for (let left = attempts - 1; ; left--) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          if (left <= 0) throw error;
        }
      }
    },
);
const retry =
  (attempts: number) =>
  <F extends AnyFunction>(fn: F) =>
    withRetry(fn, attempts);

export const read = pipe(readFile, retry(3), traced);
const text = read("notes.txt", "utf8");
//=> Promise<string>
