import type { Bind } from "#core/bind.js";

interface Later {
  args: unknown[];
  output: (...args: this["args"]) => 1;
}
type Bound = Bind<Later, { args: [id: string] }>["output"];
//=> (id: string) => 1
