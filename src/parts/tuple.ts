import type { AnyFunction, ArgList } from "../core/signature.js";

/** Whether the list starts with a parameter of its own, required or optional, and not with a rest. */
export type StartsFixed<List> = "0" extends keyof List ? true : false;

/** What the first argument may be. */
export type FirstType<List> = List extends ArgList ? List[0] : never;

/** The list after its first parameter, labels kept. Only for a list that `StartsFixed`. */
export type Tail<List> = List extends readonly [unknown?, ...infer Rest] ? Rest : never;

/** The parameters that are left for the arguments after the first. A rest stays. */
export type AfterFirst<List> = List extends ArgList ? (StartsFixed<List> extends true ? Tail<List> : List) : never;

/** Whether a call may pass nothing for these parameters. Reading has made a trailing `void` optional already. */
export type MayBeEmpty<List> = [] extends List ? true : false;

/** Whether a parameter in the list may be given a function of its own type, such as a listener. */
export type TakesCallback<List extends ArgList> = true extends { [K in keyof List]-?: IsCallback<List[K]> }[number]
  ? true
  : false;

type IsCallback<Type> = unknown extends Type ? false : Type extends AnyFunction ? true : false;

/** `List`, which the compiler cannot see to be one, as something that it lets a rest parameter be. */
export type AsList<List> = List extends infer Known extends ArgList ? [...Known] : never;
