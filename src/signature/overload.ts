import type { Phase } from "../core/phase.js";
import type { AnyFunction, ArgList } from "../core/signature.js";
import type { AfterFirst, FirstType } from "../parts/tuple.js";
import type { Branched, Branching } from "../rebuild/edits/branch.js";
import type { WithOverloads } from "../rebuild/edits/with-edit.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Meanwhile } from "../rebuild/ladder.js";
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
 * type Emit = { (event: "open", id: number): void; (event: "close"): void };
 * type EmitOpen = Overload<Emit, ["open"]>;
 * //=> (event: "open", id: number) => void
 * ```
 */
export type Overload<F extends AnyFunction, LeadingArgs extends ArgList> = {
  open: Meanwhile<
    F,
    WithOverloads<F, Branched<OverloadsToEdit<F>, Taking<LeadingArgs>, NoneTakes>>,
    (...args: Args<F>) => Returns<F>
  >;
  known: WithOverloads<F, Branched<OverloadsToEdit<F>, Taking<LeadingArgs>, NoneTakes>>;
}[Phase<F, WithOverloads<F, Branched<OverloadsToEdit<F>, Taking<LeadingArgs>, NoneTakes>>>];

type NoneTakes = "No overload takes these leading arguments. Pass the start of one of Args<F>.";

interface Taking<Leading> extends Branching {
  lists: true extends Takes<this["args"], Leading> ? [this["args"]] : [];
}

type Takes<Params, Leading> = Leading extends readonly [infer Given, ...infer More]
  ? Params extends readonly []
    ? false
    : [Given] extends [FirstType<Params>]
      ? Takes<AfterFirst<Params>, More>
      : false
  : true;
