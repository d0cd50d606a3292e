import type { IdenticalNow, Interchangeable } from "../core/identical.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { MembersOf } from "./contents.js";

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

/** The function types among the parameters, such as a listener's. */
export type CallbacksIn<List> = Extract<MembersOf<List>, AnyFunction>;

/** `List`, which the compiler cannot see to be one, as something that it lets a rest parameter be. */
export type AsList<List> = List extends infer Known extends ArgList ? [...Known] : never;

/** `Equal` for two tuples. As with `IdenticalNow`, only `Anchor` can hold it back. */
export type EqualLists<Anchor, These, Those> =
  IdenticalNow<Anchor, Entries<These>, Entries<Those>> extends true ? Interchangeable<These, Those> : false;

/**
 * A tuple as an object of its elements: `[1, 2]` gives `{ 0: 1; 1: 2 }`. The compiler would also compare two tuples by
 * each method of `Array`, in time that grows with the square of their length.
 */
type Entries<List> = List extends ArgList ? { [K in keyof List & `${number}`]: List[K] } : List;

/** The arguments as a function sees them that names more parameters: those get `undefined`. */
export type Padded<List extends ArgList> = number extends List["length"] ? List : [...List, ...undefined[]];

/** Joins tuples into one, or stops at the first entry that is a failure. */
export type Flatten<Lists, Found extends unknown[] = []> = Lists extends readonly [infer Head, ...infer Rest]
  ? Head extends unknown[]
    ? Flatten<Rest, [...Found, ...Head]>
    : Head
  : Lists extends readonly []
    ? Found
    : Lists;
