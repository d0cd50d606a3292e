/** A module that exports uses of the recipes, on plain, generic and overloaded functions, with no annotation. */
export const RECIPE_USES: string = `
import { readFile } from "node:fs/promises";
import type { Pool } from "pg";
import { bind } from "./bind.js";
import { call } from "./call.js";
import { debounce } from "./debounce.js";
import { quietly } from "./every-method.js";
import { memoize } from "./memoize.js";
import { withId } from "./mixin.js";
import { withRetry } from "./retry.js";
import { throttle } from "./throttle.js";
import { tryCatch } from "./try-catch.js";

declare const pool: Pool, request: import("node:http").IncomingMessage;
declare function first<T>(items: T[]): T;
declare function has<T>(request: unknown, from: T, key: keyof T): boolean;
declare function has(request: unknown): boolean;

${["readFile", "first", "pool.query"]
  .map(
    (fn, n) => `export const uses${n} =
  [withRetry(${fn}, 3), memoize(${fn}), debounce(${fn}, 1), throttle({ interval: 1 })(${fn}), tryCatch(${fn}, String)] as const;`,
  )
  .join("\n")}
export const others = [bind(has, request), quietly(pool), call(readFile, "a"), withId(URL), throttle({ interval: 1 })] as const;
export const generic = <F extends (...args: any[]) => Promise<unknown>>(fn: F) =>
  [withRetry(fn, 3), memoize(fn), debounce(fn, 1), tryCatch(fn, String), quietly({ fn })] as const;`;
