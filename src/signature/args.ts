import type { Count, Uncountable } from "../core/count.js";
import type { IsUnion } from "../core/identical.js";
import type { ReadArgs, WhyNotCallable } from "../core/read.js";
import type { ReadConstructors } from "../core/read-constructors.js";
import type { AnyConstructor, AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { AsCalled } from "../core/unions.js";
import type { Fail } from "../rebuild/build.js";

/**
 * The argument tuples of every overload of `F`, as a union.
 *
 * Use it for a rest parameter, where `Parameters` would keep the last overload only. To spread it back into an
 * overloaded function, call through `forward`. Of a class, abstract too, it gives the arguments of the constructors.
 *
 * @example
 * ```ts
 * type OpenArgs = Args<{ (fd: number): void; (path: string, flags: "r"): void }>;
 * //=> [fd: number] | [path: string, flags: "r"]
 * ```
 */
export type Args<F extends AnyFunction | AnyConstructor> = F extends unknown ? AnyOf<ListsOf<F>> : never;

type AnyOf<Lists> = Lists extends (infer List extends ArgList)[] ? List : never;

type ListsOf<F> = unknown extends F ? [any[]] : OwnLists<F>;

type OwnLists<F> = F extends AnyFunction
  ? CountedLists<F, Count<F>>
  : ListsOfAll<F extends AnyConstructor ? ReadConstructors<F> : WhyNotCallable<F>>;

type CountedLists<F, N> = number extends N ? ListsOfAll<Uncountable> : ReadArgs<F, N>;

type ListsOfAll<List> = List extends SignatureList ? List[number]["args"][] : [[error: Fail<List>]];

/** The arguments that a call to `F` may pass. For a union that is what suits all its members, where `Args` is any one's. */
export type CommonArgs<F extends AnyFunction> =
  true extends IsUnion<F>
    ? AsCalled<F> extends infer Called extends AnyFunction
      ? Args<Called>
      : [error: Fail<"No call suits every member of this union of functions. Narrow it first.">]
    : Args<F>;
