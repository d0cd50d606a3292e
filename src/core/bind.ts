import type { Concat } from "./concat.js";

// Assumption: `this` in a base stands for the whole `Concat`, whose first base's members win. An intersection would
// give `unknown[] & Args` instead.
//
//   interface Later { args: unknown[]; output: (...args: this["args"]) => 1 }
//   Bind<Later, { args: [id: string] }>["output"] is (id: string) => 1

/** `Template` with the members of `Values` in place of its own. Without the conditional, an index would resolve early. */
export type Bind<Template extends object, Values extends object> = Template extends unknown
  ? Concat<Values, Template>
  : never;
