import { defineWrapper, mirror } from "match-args";

// `mirror` checks a body against erased types, and `defineWrapper` for every source.

declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function first<T>(items: T[]): T;

const untrue = [mirror(open, () => "path")(3), mirror(first, () => 42)([new Date()])] as const;
//=> readonly ["fd", Date]
// @ts-expect-error a body must pass (...args) on
defineWrapper(() => () => 42);
