import type { Read } from "../core/read.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { Fail } from "./error.js";

/**
 * The argument tuples of every overload of `F`, as a union.
 *
 * Use it for a rest parameter, where `Parameters` would keep the last overload only. To spread it back
 * into an overloaded function, call through `forward`.
 *
 * @example
 * ```ts
 * import type { Args } from "match-args";
 *
 * type OpenArgs = Args<{ (fd: number): void; (path: string, flags: "r"): void }>;
 * //=> [fd: number] | [path: string, flags: "r"]
 * ```
 */
export type Args<F extends AnyFunction> = F extends unknown ? ArgsOf<Read<F>> : never;

type ArgsOf<List> = List extends SignatureList ? ArgsOfEach<List[number]> : [error: Fail<List>];

type ArgsOfEach<Each> = Each extends { args: infer List extends ArgList } ? List : never;
