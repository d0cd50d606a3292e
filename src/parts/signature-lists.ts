import type { IsOne } from "../core/identical.js";
import type { Signature } from "../core/signature.js";

/**
 * One signature for each tuple in `Lists`, with the `this` and result of `Each`; anything else passes through.
 * A rest parameter that was a union of tuples stays a union, and `never` stays `never`.
 */
export type WithArgLists<Each extends Signature, Lists> = [Lists] extends [unknown[]]
  ? OverloadEach<Each, IsOne<Each["args"]> extends true ? Lists : [Lists[number]]>
  : Exclude<Lists, unknown[]>;

type OverloadEach<Each extends Signature, Lists> = {
  [K in keyof Lists]: { this: Each["this"]; args: Lists[K]; returns: Each["returns"] };
};

/** Joins lists of signatures into one, or stops at the first entry that is a failure. */
export type Flatten<Lists, Found extends unknown[] = []> = Lists extends readonly [infer Head, ...infer Rest]
  ? Head extends unknown[]
    ? Flatten<Rest, [...Found, ...Head]>
    : Head
  : Lists extends readonly []
    ? Found
    : Lists;

/** The list of signatures, or `Message` if none is left. */
export type OrMessage<List, Message extends string> = List extends readonly [] ? Message : List;
