import { defineWrapper, type Wrapper } from "match-args";
import type { Pool } from "pg";

// Mistakes in the use of a wrapper. Each gets a short error.

const later = defineWrapper(
  (fn) =>
    async (...args) =>
      await fn(...args),
);
const boxed = defineWrapper((fn) => async (...args) => ({ value: await fn(...args) }));
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare const pool: Pool;

// @ts-expect-error Promise<ResultOfSource>…ResultOfSource
const list: Wrapper[] = [later];
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type
later("open");
// @ts-expect-error Argument of type 'boolean' is not assignable to parameter of type 'string'
later(open)(true);
// @ts-expect-error Leave out the type arguments, or wrap one signature
boxed(pool.query)<{ id: number }>("select");
