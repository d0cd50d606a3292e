import { expectTypeOf } from "expect-type";
import type { Compatible, Implements, Mates, Same } from "match-args";

// A signature whose type parameters a call carried over is instantiated again wherever it is a type argument.
declare function later<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => Promise<R>;
declare function identity<T>(value: T): T;
const carried = later(identity);
type Carried = typeof carried;
type Written = <T>(value: T) => Promise<T>;
type Longer = <T>(value: T, times: number) => Promise<T>;
type Said<Verdict extends { "match-args mismatch": string }> = Verdict["match-args mismatch"];

expectTypeOf<Same<Written, Carried>>().toEqualTypeOf<true>();
expectTypeOf<Compatible<Written, Carried>>().toEqualTypeOf<true>();
expectTypeOf<Implements<{ run: Written }, { run: Carried }>>().toEqualTypeOf<true>();
expectTypeOf<Mates<{ one: Written; other: Carried }>>().toEqualTypeOf<true>();

expectTypeOf<Said<Same<Longer, Carried>>>().toEqualTypeOf<"parameter 2 is missing">();
expectTypeOf<
  Said<Compatible<Carried, (value: string) => Promise<never>>>
>().toEqualTypeOf<"parameter 1 is too narrow">();
expectTypeOf<Said<Implements<{ run: Longer }, { run: Carried }>>>().toEqualTypeOf<"run, parameter 2 is missing">();
