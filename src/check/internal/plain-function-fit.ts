import type { Every, Extends, IsAnyOrNever } from "../../core/identical.js";
import type { ReadPlain } from "../../core/plain.js";
import type { ArgList } from "../../core/signature.js";
import type { Primitive } from "../../parts/objects.js";

// These short cuts accept the common cases cheaply. A `false` proves nothing, and the full comparison follows it.

/** Whether both are plain functions, and `Candidate` serves `Base`. */
export type PlainlyServes<Base, Candidate> = true extends IsAnyOrNever<Base> | IsAnyOrNever<Candidate>
  ? false
  : EachPlainly<Base, Candidate>;

type EachPlainly<Base, Candidate> = Base extends object
  ? Candidate extends object
    ? ReadPlain<Base>["plain"] | ReadPlain<Candidate>["plain"] extends true
      ? PlainlyFits<
          ReadPlain<Base>["args"],
          ReadPlain<Candidate>["args"],
          ReadPlain<Base>["returns"],
          ReadPlain<Candidate>["returns"]
        >
      : false
    : false
  : false;

/**
 * Whether the parameters `Taken` and the result `Offered` serve calls with `Passed` that want `Wanted`. A tuple is assignable
 * to another only if no parameter is narrower, missing or newly required, which leaves `any` and unread option keys.
 */
export type PlainlyFits<Passed extends ArgList, Taken, Wanted = void, Offered = void> = [Passed, Offered] extends [
  Taken,
  Wanted,
]
  ? Every<{ [K in keyof Passed]: IsRead<Passed[K], K extends keyof Taken ? Taken[K] : {}> }[number]>
  : false;

/**
 * Whether `Taken` has every key of `Passed`. `any` takes both branches and has every key, so it passes only for another
 * `any`.
 */
type IsRead<Passed, Taken> = Passed extends Primitive ? true : Extends<keyof Passed, keyof NonNullable<Taken>>;
