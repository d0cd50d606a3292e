// Assumption: an index that cannot be resolved yet is judged by its constraint, and the constraint of a conditional
// type leaves out a branch that is `any`.
//
//   type Edit<F> = { open: (...args: Args<F>) => 1; known: Exact<F> }[Phase<F>];
//   Edit<typeof open>                is Exact<typeof open>
//   Edit<F>, inside function f<F>    is called and implemented as (...args: Args<F>) => 1
//
// Nothing is assignable to an unresolved conditional type, so without this, generic code would need a cast.
interface Phases {
  open: "open";
  [resolved: number]: "known";
}

/**
 * `"known"` once `F` and `Other` are real types, and `"open"` in generic code, where one still waits for a type parameter.
 * An edit passes its result as `Other`. A type parameter anywhere inside `F` then leaves the edit under its public name,
 * which is all that a library's declarations have to mention.
 * `keyof` stops distribution, and costs less than a tuple.
 */
export type Phase<F, Other = never> = Phases[keyof F | keyof Other extends unknown ? any : "open"];

/**
 * How generic code sees arguments that cannot be spelled before `Anchor` is known. It can take them as `(...args)`,
 * and cannot pass any of its own making.
 */
export type PendingArgs<Anchor> = [Anchor] extends [never] ? never : unknown[];

/**
 * For a costly step, written `Step<Inputs> extends (infer Result) | Seal<Inputs> ? Result : never`. To compare two uses in
 * generic code, the compiler would go through the whole step. It cannot see past the `infer`, and stops at a test that differs.
 */
export interface Seal<Inputs> {
  readonly "match-args seal": Inputs;
}

/**
 * `Known` once `Given` is inferred, and `Open` while two signatures that mention it are compared. Two copies of this
 * package differ in the key `thisCopy`, which stops the compiler from comparing their `Known` step by step.
 */
export type OnceInferred<Given, Open, Known> = ByPhase<Open, Known>[Phase<Given>];

interface ByPhase<Open, Known> {
  [thisCopy]: true;
  open: Open;
  known: Known;
}

declare const thisCopy: unique symbol;

/**
 * A parameter that infers `Given`, and is `Known` in a call, which settles the type parameter `Now`. A function that implements the
 * signature sees `Open`. With `Phase` it could not pass that for another indexed type, since the compiler compares two of those by
 * their parts alone. The last branch is never taken.
 */
export type InferringIn<Now, Known, Open, Given> = (keyof Now extends unknown ? [Known] : never) extends [
  infer Same extends AnyOnceKnown<Now, Open>,
]
  ? Same
  : Open & Given;

type AnyOnceKnown<Now, Open> = keyof Now extends unknown ? any : Open;

/**
 * The context for a body's parameters after `fn`, while `Anchor` is a type parameter. A usual context would become the
 * type of `tries` in `(fn, tries = 3)`. This one is assignable to anything, and so yields to the default: `tries` is a
 * `number`. It also takes `{}`, which the default in `(fn, { tries = 3 } = {})` needs.
 */
export type NoContextFor<Anchor> = {
  open: (keyof Anchor extends unknown ? any : never) & Record<string, never>;
  known: {};
}[Phase<Anchor>];
