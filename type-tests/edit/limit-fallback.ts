import type { Asyncify, PrependArgs } from "match-args";

// The fallback overload is lost in an edit of the parameters, and costs an implementation its parameter types.

declare function has<T>(from: T, key: keyof T): boolean;

const taken = (null as unknown as Asyncify<typeof has>)({ a: 1 }, "a");
//=> Promise<boolean>
// @ts-expect-error is not assignable to parameter of type 'never'
(null as unknown as PrependArgs<typeof has, [id: 1]>)(1, { a: 1 }, "a");
(null as unknown as PrependArgs<typeof has<{ a: 1 }>, [id: 1]>)(1, { a: 1 }, "a");

// @ts-expect-error Parameter 'from' implicitly has an 'any' type
export const untyped: Asyncify<typeof has> = async (from) => Boolean(from);
export const typed: Asyncify<typeof has> = async (from: unknown) => Boolean(from);
