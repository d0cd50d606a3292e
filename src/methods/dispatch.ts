import type { AnyLiteral } from "../core/call-forms.js";
import type { Count } from "../core/count.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { Callable, CallableKeys } from "../parts/members.js";
import type { Args } from "../signature/args.js";
import type { Returns } from "../signature/returns.js";

/**
 * A function that takes the name of one of `Target`'s methods, then that method's arguments, and returns its result.
 *
 * For an overloaded method the result is that of the overload called. A generic method is read with its constraints.
 *
 * @example
 * ```ts
 * import type { Dispatch } from "match-args";
 *
 * declare const call: Dispatch<{ open(fd: number): "fd"; open(path: string): "path"; close(): void }>;
 * const opened = call("open", 3);
 * //=> "fd"
 * ```
 */
export type Dispatch<Target extends object> = <Name extends CallableKeys<Target>, Given extends AnyLiteral[]>(
  name: Name,
  // The first branch only lets `Given` be inferred: the call is checked against the method's own parameters.
  ...args: [Name] extends [never] ? Given : MethodArgs<Target, Name>
) => MethodResult<Callable<Target[Name & keyof Target]>, Given>;

// Without the `infer`, the compiler would read every method of `Target` to find the constraint of `args`.
type MethodArgs<Target, Name> = [Name] extends [infer Key]
  ? Key extends keyof Target
    ? Args<Callable<Target[Key]>>
    : never
  : never;

type MethodResult<Method extends AnyFunction, Given extends ArgList> =
  Count<Method> extends 1
    ? Returns<Method>
    : [Given] extends [Readonly<Args<Method>>]
      ? Returns<Method, Given>
      : Returns<Method>;
