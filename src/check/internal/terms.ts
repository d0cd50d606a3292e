import type { ListOf } from "../../core/read.js";
import type { SignatureList } from "../../core/signature.js";

export type Side<F = unknown, List = SignatureList> = { fn: F; list: List };

/** A function type together with its signatures. */
export type SideOf<F> = Side<F, ListOf<F>>;

/**
 * How two functions are compared. With `undefinedIsOptional`, a required parameter that takes `undefined` serves an
 * optional one, as a parameter that was typed by context does. `contract` and `self` are the objects that the base and
 * the candidate are members of.
 */
export type Terms<
  AllowUnused = boolean | "optional",
  UndefinedIsOptional = boolean,
  Contract = unknown,
  Self = unknown,
> = {
  allowUnused: AllowUnused;
  undefinedIsOptional: UndefinedIsOptional;
  contract: Contract;
  self: Self;
};

export type TermsOf<Options, UndefinedByDefault extends boolean = false, Contract = never, Self = unknown> = Terms<
  Options extends { allowUnused: infer Allowed extends true | "optional" } ? Allowed : false,
  Options extends { undefinedIsOptional: infer Given extends boolean } ? Given : UndefinedByDefault,
  Contract,
  Self
>;

export type Context<Base = Side, Candidate = Side, How = Terms> = { base: Base; candidate: Candidate; terms: How };

/**
 * The `Terms` for one pair of overloads. `types` says how their parameter types are compared:
 *
 *   "strict"      the candidate must take all that the base takes
 *   "loose"       the candidate is generic, so its `(item: T) => void` was read as `(item: unknown) => void`, and a
 *                 callback that seems too narrow is no fault
 *   "trusted"     the compiler has accepted the generic candidate already, so the types are not compared again
 */
export type Rules<How extends Terms = Terms, Types = "strict" | "loose" | "trusted"> = {
  allowUnused: How["allowUnused"];
  undefinedIsOptional: How["undefinedIsOptional"];
  types: Types;
};
