import { defineWrapper } from "match-args";

// A wrapper that is written over `any[]` gives an inline function's parameters the type `any`, and must still do so once it
// is read. Without its overloads for `any[]`, `defineWrapper` would make them `unknown`.

declare function listed<A extends any[], R>(fn: (...args: A) => R): (...args: A) => R[];
declare function named<A extends any[], R>(name: string, fn: (...args: A) => R): (...args: A) => R[];

const plain = [listed((value) => value), named("a", (value) => value)] as const;
//=> readonly [(value: any) => any[], (value: any) => any[]]
const first = defineWrapper(listed)((value) => value);
//=> Wrapped<(value: any) => any[]>
const second = defineWrapper(named)("a", (value) => value);
//=> Wrapped<(value: any) => any[]>
