import type { ReadingWrapper } from "#core/read-body.js";

declare function read<Output = never>(wrapper: ReadingWrapper<unknown, [], Output, Function>): Output;
const made = read(<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => [fn(...args), null]);
type Role = NonNullable<ReturnType<typeof made>[number]>["match-args"];
//=> "the result"
