import type { Bind } from "../../core/bind.js";
import type { Identical, IsOne } from "../../core/identical.js";
import type { Signature, SignatureList } from "../../core/signature.js";
import type { Flatten } from "../../parts/tuple.js";
import type { Edit, Edited } from "./edit.js";

/**
 * An edit that makes any number of overloads of each. `lists` is a tuple with the parameters of each new one, or a failure.
 *
 *   interface AlsoBare extends Branching { lists: [this["args"], []] }
 */
export interface Branching extends Edit {
  lists: unknown;
}

/** The overloads that the edit makes of those in `List`, or the first failure; `IfNone` if it leaves none. */
export type Branched<List, E extends Branching, IfNone = []> = List extends SignatureList
  ? Flatten<Branches<List, E>> extends []
    ? IfNone
    : Flatten<Branches<List, E>>
  : List;

type Branches<List extends SignatureList, E extends Branching> = {
  [K in keyof List]: WithArgLists<Edited<List, E>[K], Bind<E, List[K]>["lists"]>;
};

/** `Each` with each of `Lists` as its parameters. A rest parameter that was a union of tuples, or `never`, stays one. */
export type WithArgLists<Each extends Signature, Lists, IsSingle = IsOne<Each["args"]>> = [Lists] extends [unknown[]]
  ? OverloadEach<Each, true extends IsSingle | Identical<Lists, []> ? Lists : [Lists[number]]>
  : Exclude<Lists, unknown[]>;

type OverloadEach<Each extends Signature, Lists> = {
  [K in keyof Lists]: { this: Each["this"]; args: Lists[K]; returns: Each["returns"]; from: Each["from" & keyof Each] };
};
