import type { ComparedAsBuilt } from "./compared-by-member.js";
import type { Concat } from "./concat.js";
import type { AnyConstructor } from "./signature.js";
import type { ApartIfOverloaded } from "./unpaired.js";

// Assumption: inference cancels a member of an intersection that is identical on both sides, and of two bases'
// properties the first wins, while the signatures of both stay as they were declared.
//
//   WithoutPropertyPart<(<T>(a: T) => T) & { cancel(): void }>   is <T>(a: T) => T
//   CallsOnly<{ <T>(a: T): T; cancel(): void }>                  is like { <T>(a: T): T; cancel?: unknown }

/** Whether `F` is more than call signatures. True for `any`. */
export type HasExtras<F> = keyof F extends never ? (F extends AnyConstructor ? true : false) : true;

/** The `Fn` of `Fn & { … }`. Any other type stays as it is. */
export type WithoutPropertyPart<F> = F extends { [Key in keyof F]: F[Key] } & infer Rest ? Rest : F;

/**
 * The call signatures of `F` as they were declared, with its properties made optional and `unknown`.
 *
 * `Mirror` gives it for a callable with properties that would lose type parameters, a guard or the order of its
 * overloads if it were rebuilt. It is public so that a declaration file can name it; write `Mirror` yourself.
 *
 * @example
 * ```ts
 * declare const get: Mirror<{ <T = string>(url: string): T; defaults: object }>;
 * const text = get("/a");
 * //=> string
 * const defaults = get.defaults;
 * //=> unknown
 * ```
 */
export type CallsOnly<F extends object> = Veiled<F, Veiled<F, F> & Whole & ComparedAsBuilt<F, "calls">> &
  ApartIfOverloaded<F>;

interface Veiled<F extends object, out _ComparedAs> extends Concat<Veil<F>, NoInfer<F>> {}

// Two sources with unlike properties may have the same calls, so `Veiled<F, F>` alone would refuse too much. In an
// intersection with this type it is also compared by its members, and an intersection cannot crash the compiler.
interface Whole {}

// With `never` for a hidden property, `Object.assign(wrapper, { cancel })` could not add it back. What every function
// has, such as `name`, stays usable, and one abstract construct signature is enough to forbid `new`.
type Veil<F> = { [Key in keyof F as Exclude<Key, keyof CallableFunction>]?: unknown } & Pick<
  CallableFunction,
  keyof F & keyof CallableFunction
> &
  (F extends AnyConstructor ? abstract new (...args: never) => never : unknown);
