import type { IsGuard } from "../core/guard.js";
import type { Identical } from "../core/identical.js";
import type { HasExtras } from "../core/properties.js";
import type { Read } from "../core/read.js";
import type { AnyFunction } from "../core/signature.js";
import type { Build } from "../signature/build.js";

/**
 * `Contract` with its methods checked strictly, for `satisfies` and `implements`: a narrowed parameter is an error.
 *
 * A function with fewer parameters is assignable to any type that a longer one is, so a dropped parameter takes
 * `Implements` to find. It needs `strictFunctionTypes`, which `strict` turns on.
 *
 * @example
 * ```ts
 * import type { Driver } from "match-args";
 *
 * interface Store {
 *   put(key: string | number): void;
 * }
 * export const narrow = {
 *   // @ts-expect-error Type 'number' is not assignable to type 'string'
 *   put(key: string) {},
 * } satisfies Driver<Store>;
 * ```
 */
export type Driver<Contract extends object> = { [Key in keyof Contract]: Strict<Contract[Key]> };

// A method is compared both ways even when taken out of its object. Rebuilding it makes a plain function type.
type Strict<Member> = unknown extends Member
  ? Member
  : Member extends AnyFunction
    ? Both<Member, Build<Read<Member>>>
    : Member;

/**
 * Where rebuilding loses something, a driver must fit both. Their intersection gives an implementation's parameters
 * no types, so a second member, which no function fits, supplies them.
 */
type Both<Declared, Rebuilt> =
  Identical<Declared, Rebuilt> extends true
    ? Rebuilt
    : [Rebuilt, Declared] extends [AnyFunction, Rebuilt]
      ? (Declared & Rebuilt & NoContext<Declared>) | (Declared & { readonly "match-args context": never })
      : Rebuilt extends AnyFunction
        ? Declared
        : Rebuilt;

/** TypeScript 5.4 lets the first member spoil the second's types, unless its signatures differ in type parameters. */
type NoContext<Declared> = true extends IsGuard<Declared> | HasExtras<Declared>
  ? <_One, _Two, _Three>(...args: never) => unknown
  : unknown;
