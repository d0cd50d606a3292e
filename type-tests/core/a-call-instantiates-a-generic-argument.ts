import type { ReadingBody } from "#core/read-body.js";

declare function read<Made>(body: ReadingBody<Made, [], unknown>): Made;
const made = read(<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => [fn(...args), null]);
type Role = NonNullable<ReturnType<typeof made>[number]>["match-args"];
//=> "the result"
