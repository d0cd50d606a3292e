import type { Driver } from "../check/driver.js";
import type { AnyLiteral, InferFrom, Inferring, WhenCompared } from "../core/call-forms.js";
import type { ReturnsChoice } from "../core/caller-chosen.js";
import type { ComparedByMember } from "../core/compared-by-member.js";
import type { Count } from "../core/count.js";
import type { MatchArgsError } from "../core/error.js";
import type { Few } from "../core/generated/short-cuts.js";
import type { ReadsWhole } from "../core/generics.js";
import type { Extends, Identical, IsUnion, Not, OrElse } from "../core/identical.js";
import type { OnceInferred } from "../core/phase.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { SizeOf } from "../core/unions.js";
import type { IsLiteral, IsLiteralUnion } from "../parts/literals.js";
import type { Callable, CallableKeys } from "../parts/members.js";
import type { AsList } from "../parts/tuple.js";
import type { IsSoleGeneric } from "../rebuild/erasing/generic-result.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Args } from "../signature/args.js";
import type { NoSuchCall, Returns } from "../signature/returns.js";
import type { GenericArgs, GenericResult } from "./internal/generic-call.js";
import type { MirrorMethods } from "./proxies.js";

/**
 * A function that takes the name of one of `Target`'s methods, then that method's arguments, and returns its result.
 *
 * For an overloaded method the result is that of the overload called. In a method with one generic signature, a key
 * still picks its value.
 *
 * @limit Only a literal first argument picks the overload that types a callback. Otherwise annotate the callback.
 * @limit With 20 methods or more, an edit of it refuses the call, or has the result `unknown`. Edit the methods first, as in
 * `Dispatch<AsyncMethods<Target>>`.
 * @example
 * ```ts
 * declare const call: Dispatch<{ open(fd: number): "fd"; open(path: string): "path"; close(): void }>;
 * const opened = call("open", 3);
 * //=> "fd"
 * ```
 */
export type Dispatch<Target extends object> = <
  Name extends CallableKeys<Target>,
  Given extends AnyLiteral[],
  First extends AnyLiteral = AnyLiteral,
  Chosen = unknown,
  Compared = unknown,
>(
  name: Name & ComparedByMember<Target, "dispatch">,
  ...args: Inferring<Given, First, OnceInferred<Given, Given, MethodArgs<Target, Name, First, Given>>>
) => WhenCompared<
  Compared,
  Driver<MirrorMethods<Target>>,
  | OnceInferred<
      Given,
      Driver<MirrorMethods<Target>>,
      IsManyNames<Name> extends true ? unknown : MethodResult<Callable<Target[Name & keyof Target]>, Given, Chosen>
    >
  | InferFrom<Given, Chosen>
>;

// Without the `infer`, the compiler would read every method of `Target` to find the constraint of `args`.
type MethodArgs<Target, Name, First, Given extends ArgList> = [Name] extends [infer Key]
  ? IsManyNames<Key> extends true
    ? [
        error: MatchArgsError<"The limit is 19 methods for a Dispatch that is read as one signature. Edit the methods first, as in Dispatch<AsyncMethods<T>>.">,
      ]
    : Key extends keyof Target
      ? ArgsOf<Callable<Target[Key]>, First, Given>
      : never
  : never;

/**
 * Whether `Name` is a union of 20 or more, as when an edit reads the function and so makes it every key. A union of all their parameter
 * lists would cost millions of instantiations.
 */
type IsManyNames<Name> =
  true extends IsUnion<Name> ? Not<Extends<`${SizeOf<Name>}`, `${"" | 1}${0 | Few | 9}`>> : false;

type ArgsOf<Method extends AnyFunction, First, Given extends ArgList> = AsList<
  IsSoleGeneric<Method> extends true
    ? GenericArgs<Method, First, Given>
    : [AnyLiteral[], true] extends [Given, IsLiteral<First>]
      ? ForFirst<Extract<OverloadsToEdit<Method>, SignatureList>[number]["args"], First>
      : ReadsWhole<Method> extends true
        ? Args<Method>
        : ErasedArgs<Method, OverloadsToEdit<Method>, Given>
>;

/**
 * The parameter lists while a callback waits for its types. Only the overloads that name `First` as a literal give those types:
 * beside `on("close", listener)`, the catch-all `on(event: string, listener)` takes any `Function`. If none names it, those
 * that take it do.
 */
type ForFirst<
  Lists extends ArgList,
  First,
  Chosen = OrElse<Naming<Lists, First>, Lists extends unknown ? (First extends Lists[0] ? Lists : never) : never>,
> = Chosen | WithUntypedCallbacks<Exclude<Lists, Chosen>>;

type Naming<List extends ArgList, First> = List extends unknown
  ? true extends (First extends List[0] ? IsLiteral<List[0]> | IsLiteralUnion<List[0]> : false)
    ? List
    : never
  : never;

type WithUntypedCallbacks<List> = {
  [K in keyof List]:
    | Exclude<List[K], AnyFunction>
    | ([Extract<List[K], AnyFunction>] extends [never] ? never : Function);
};

type ErasedArgs<Method extends AnyFunction, List, Given extends ArgList> = List extends SignatureList
  ? [Given] extends [List[number]["args"]]
    ? List[number]["args"]
    : IsPicked<Method, Given> extends true
      ? Given
      : List[number]["args"]
  : Args<Method>;

type IsPicked<Method extends AnyFunction, Given extends ArgList> = AnyLiteral[] extends Given
  ? false
  : Not<Identical<Returns<Method, Given>, NoSuchCall>>;

type MethodResult<Method extends AnyFunction, Given extends ArgList, Chosen> =
  Count<Method> extends 1
    ? IsSoleGeneric<Method> extends true
      ? ReturnsChoice<Method> extends true
        ? Chosen & Returns<Method>
        : GenericResult<Method, Given>
      : Returns<Method>
    : IsPicked<Method, Given> extends true
      ? Returns<Method, Given>
      : Returns<Method>;
