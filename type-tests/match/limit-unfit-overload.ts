import type { Shape, Wrapper } from "match-args";

// An unfit overload with a literal parameter costs the others their type parameters.

interface Async extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
}
declare const retry: Wrapper<Async>;
declare const load: { <T>(key: string): Promise<T>; <T>(key: string, mode: "sync"): T[] };

const erased = retry(load)("a");
//=> Promise<unknown>
const kept = retry(<T>(key: string) => load<T>(key))<Date>("a");
//=> Promise<Date>
