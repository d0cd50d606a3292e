import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList, Signature } from "../core/signature.js";
import type { AfterFirst, FirstType } from "../parts/tuple.js";
import type { Overloads } from "../rebuild/editable-signatures.js";
import type { RebuildAs } from "../rebuild/rebuild.js";
import type { Args } from "./args.js";
import type { Returns } from "./returns.js";

/**
 * `F` cut down to the overloads that take `LeadingArgs` as their first arguments.
 *
 * Use it to pick one event of an emitter. A catch-all overload takes the arguments too, so it stays.
 * Arguments that no overload takes give an error.
 *
 * @example
 * ```ts
 * import type { Overload } from "match-args";
 *
 * type Emit = { (event: "open", id: number): void; (event: "close"): void };
 * type EmitOpen = Overload<Emit, ["open"]>;
 * //=> (event: "open", id: number) => void
 * ```
 */
export type Overload<F extends AnyFunction, LeadingArgs extends ArgList> = {
  open: (...args: Args<F>) => Returns<F>;
  known: RebuildAs<F, Taking<Overloads<F>, LeadingArgs>>;
}[Phase<F, RebuildAs<F, Taking<Overloads<F>, LeadingArgs>>>];

type Taking<List, Leading, Kept extends unknown[] = []> = List extends readonly [
  infer Head extends Signature,
  ...infer Rest,
]
  ? Taking<Rest, Leading, true extends Takes<Head["args"], Leading> ? [...Kept, Head] : Kept>
  : List extends string
    ? List
    : Kept extends []
      ? "No overload takes these leading arguments. Pass the start of one of Args<F>."
      : Kept;

type Takes<Params, Leading> = Leading extends readonly [infer Given, ...infer More]
  ? TakesNext<Params, Given, More>
  : true;

type TakesNext<Params, Given, More> = Params extends readonly []
  ? false
  : [Given] extends [FirstType<Params>]
    ? Takes<AfterFirst<Params>, More>
    : false;
