import type { Concat, PrecededBy } from "#core/concat.js";

declare const joined: Concat<(a: 1) => 1, { (a: 1): 1; (a: 2): 2 }>;
const results = [joined(1), joined(2)] as const;
//=> readonly [1, 2]
type FirstWins = Concat<{ key: 1 }, { key: 2 }>["key"];
//=> 1
interface Chain {
  (): this;
}
declare const chain: PrecededBy<{ spare: 1 }, Chain>;
// @ts-expect-error Property 'spare' does not exist
chain().spare;
