import type { HasSignaturesOf } from "../core/generics.js";
import type { IsAnyOrNever, Some } from "../core/identical.js";
import type { CallsOnly, HasExtras, WithoutPropertyPart } from "../core/properties.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Build } from "./build.js";
import type { IsContested } from "./overload-order.js";

/** `F`'s call signatures alone: `F` itself wherever that is possible, since only then does everything survive. */
export type CallsOf<F> =
  IsAnyOrNever<F> extends true
    ? Build<Read<F>>
    : F extends unknown
      ? HasExtras<F> extends true
        ? WithoutExtras<F, WithoutPropertyPart<F>>
        : F
      : never;

type WithoutExtras<F, Part> = F extends AnyFunction
  ? HasExtras<Part> extends false
    ? Part
    : RebuiltIfExact<F, Read<F>>
  : Build<Read<F>>;

/**
 * A rebuilt function is the plainer type, so it is used where it loses no type parameter or guard, and the order of its
 * overloads is certain. `Built` is a type parameter because, written in the test, `Build<List>` would send the compiler
 * through every row of its tables in search of a constraint.
 */
type RebuiltIfExact<F extends object, List, Built = Build<List>> = List extends SignatureList
  ? [HasSignaturesOf<F, Built>, Some<IsContested<List>>] extends [true, false]
    ? Built
    : CallsOnly<F>
  : CallsOnly<F>;
