import type { Concat } from "./concat.js";
import type { Count, TooManyOverloads } from "./count.js";
import type { Few, Readers } from "./generated/readers.js";
import type { ArgList } from "./signature.js";

export type NeverIsNoFunction = "The source is never, not a function. Check the type that produced it.";

/**
 * The signatures of `F` as a tuple, or a message that says why there are none.
 * A union of functions gives a union of tuples.
 */
export type Read<F> = [F] extends [never]
  ? NeverIsNoFunction
  : unknown extends F
    ? [{ this: unknown; args: any[]; returns: any }]
    : ReadEach<F>;

type ReadEach<F> = F extends unknown ? ReadCounted<F, Count<F>> : never;

type ReadCounted<F, N> = number extends N ? TooManyOverloads : N extends Few ? Readers<F>[N] : ReadMany<F, Gaps<N>>;

type ReadMany<F, Each extends object[]> = { [K in keyof Each]: ReadBefore<F, Each[K]> };

/** The signature of `F` that has as many after it as `Gap` holds. */
type ReadBefore<F, Gap extends object> = F extends
  | NoInfer<infer _>
  | Concat<(this: infer This, ...args: infer Args extends ArgList) => infer Result, Gap>
  ? { this: This; args: Args; returns: Result }
  : never;

interface NoGap {}

interface Filler {
  (): void;
}

/** Runs of `N - 1` down to 0 signatures. They do not depend on the source, so the compiler makes them once. */
type Gaps<N, Found extends object[] = [NoGap]> = Found["length"] extends N
  ? Found
  : Gaps<N, [Concat<Filler, Found[0]>, ...Found]>;
