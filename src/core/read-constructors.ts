import type { Concat, Joined } from "./concat.js";
import type { TooManyOverloads } from "./count.js";
import type { Limit, Mark } from "./generated/ruler.js";
import type { Identical } from "./identical.js";
import type { Read } from "./read.js";
import type { ArgList } from "./signature.js";

/** As `Read`, for construct signatures. */
export type ReadConstructors<Class> = PropertyKey extends keyof Class
  ? Read<Class>
  : ReadBack<Class extends object ? Joined<NewStart, Class> : never, {}, []>;

interface NewStart {
  new (): Mark<0>;
}

/** Reads from the last signature backwards, widening `Gap` by one each time, until it meets `NewStart`. */
type ReadBack<Class, Gap extends object, Found extends unknown[]> = Class extends
  | NoInfer<infer _>
  | Concat<new (...args: infer Args extends ArgList) => infer Instance, Gap>
  ? Identical<Instance, Mark<0>> extends true
    ? Found
    : Found["length"] extends Limit
      ? TooManyOverloads
      : ReadBack<Class, Concat<NewStart, Gap>, [{ this: unknown; args: Args; returns: Instance }, ...Found]>
  : never;
