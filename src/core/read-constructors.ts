import type { Concat, OtherConcat } from "./concat.js";
import type { Count, Uncountable } from "./count.js";
import type { Limit, Tick } from "./generated/ruler.js";
import type { Identical, IsAnyOrNever } from "./identical.js";
import type { Read } from "./read.js";
import type { ArgList } from "./signature.js";

// Assumption: construct signatures are joined and paired as call signatures are.
//
//   ReadConstructors<{ new (a: 1): Date; new (): RegExp }>
//   is [{ this: unknown; args: [a: 1]; returns: Date }, { this: unknown; args: []; returns: RegExp }]

/** As `Read`, for construct signatures. */
export type ReadConstructors<Class> =
  IsAnyOrNever<Class> extends true
    ? Read<Class>
    : Count<() => void> extends 1
      ? ReadBack<Class extends object ? OtherConcat<NewStart, NoInfer<Class>> : never, {}, []>
      : Uncountable;

interface NewStart {
  new (): Tick<0>;
}

/** Reads from the last signature backwards, widening `Gap` by one each time, until it meets `NewStart`. */
type ReadBack<Class, Gap extends object, Found extends unknown[]> = Class extends
  | NoInfer<infer _>
  | Concat<new (...args: infer Args extends ArgList) => infer Instance, Gap>
  ? Identical<Instance, Tick<0>> extends true
    ? Found
    : Found["length"] extends Limit
      ? Uncountable
      : ReadBack<Class, Concat<NewStart, Gap>, [{ this: unknown; args: Args; returns: Instance }, ...Found]>
  : never;
