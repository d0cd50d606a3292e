import type { Build } from "./build.js";
import type { Count } from "./count.js";
import type { Identical } from "./identical.js";
import type { Read } from "./read.js";
import type { Signature } from "./signature.js";

/** `any` as the function type that it stands for. */
export type Typed<F> = unknown extends F ? (...args: any[]) => any : F;

interface Spacer {
  (_: Spacer): Spacer;
}

/** Whether every signature of `Other` is identical to one of `F`: an intersection drops those that it already has. */
export type HasSignaturesOf<F, Other> = Count<Spacer & F> extends Count<Spacer & F & Other> ? true : false;

/** Whether reading `F` loses nothing: no type parameter, guard or property. */
export type IsPlain<F> = F extends unknown ? Identical<F, Build<Read<F>>> : never;

/** Whether the overload of `F` that was read as `Each` has type parameters or is a guard. */
export type IsSpecial<F, Each extends Signature> =
  IsPlain<F> extends true ? false : HasSignaturesOf<F, Build<[Each]>> extends true ? false : true;

interface Opaque {
  readonly "match-args opaque": never;
}

/** Whether the overload returns a bare type parameter: among overloads the compiler reads that as `any`. */
export type ReturnsTypeParameter<F, Each extends Signature> = 0 extends 1 & Each["returns"]
  ? false
  : F extends (...args: Each["args"]) => Opaque
    ? [Each["returns"]] extends [never]
      ? false
      : true
    : false;
