import { defineWrapper } from "match-args";

// A wrapper that appends an abort signal. An optional parameter before it becomes required.

export const within = defineWrapper(
  <A extends unknown[], R>(fn: (...args: [...A, AbortSignal]) => R, ms: number) =>
    (...args: A) =>
      fn(...args, AbortSignal.timeout(ms)),
);

const load = within((id: string, deep?: boolean, signal?: AbortSignal) => signal?.aborted, 100);
//=> Wrapped<(id: string, deep: boolean | undefined) => boolean | undefined>
