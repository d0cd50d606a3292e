import type { NotInferred, SourceFunction } from "#core/call-forms.js";

declare function later<A extends unknown[], R>(
  fn: SourceFunction<A, R>,
  other: (...args: NotInferred<A>) => void,
): (...args: A) => R[];
declare function first<T>(items: T[]): T;
const carried = later(first, () => {})([new Date()]);
//=> Date[]
