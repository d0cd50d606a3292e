/**
 * A wrapper as a package declares it. `from` and `name` are its import, `call` its shortest call with `$` for the source,
 * and `withOptions` other calls. A callback among those that calls `toFixed` needs a source whose first parameter is a number.
 */
export type Published = { from: string; name: string; access?: string; call: string; withOptions?: string[] };

const EDGES = "$, 5, { edges: ['leading'] }";
const LEADING = "$, 5, { leading: true }";
const CACHE = "$, { cache: new Map() }";

export const PUBLISHED: Published[] = [
  { from: "es-toolkit", name: "after", call: "2, $" },
  { from: "es-toolkit", name: "before", call: "2, $" },
  { from: "es-toolkit", name: "debounce", call: "$, 5", withOptions: [EDGES] },
  { from: "es-toolkit", name: "memoize", call: "$", withOptions: ["$, { getCacheKey: (n) => n.toFixed() }", CACHE] },
  { from: "es-toolkit", name: "once", call: "$" },
  { from: "es-toolkit", name: "throttle", call: "$, 5", withOptions: [EDGES] },
  { from: "just-memoize", name: "default", call: "$", withOptions: ["$, (n) => n.toFixed()"] },
  { from: "lodash", name: "default", access: ".debounce", call: "$, 5", withOptions: [LEADING] },
  { from: "lodash", name: "default", access: ".memoize", call: "$", withOptions: ["$, (n) => n.toFixed()"] },
  { from: "lodash", name: "default", access: ".once", call: "$" },
  { from: "lodash", name: "default", access: ".throttle", call: "$, 5", withOptions: [LEADING] },
  { from: "memoize", name: "default", call: "$", withOptions: ["$, { cacheKey: ([n]) => n.toFixed() }", CACHE] },
  { from: "micro-memoize", name: "memoize", call: "$", withOptions: ["$, { maxSize: 2 }"] },
  { from: "neverthrow", name: "fromAsyncThrowable", call: "$", withOptions: ["$, (error) => String(error)"] },
  { from: "neverthrow", name: "fromThrowable", call: "$", withOptions: ["$, (error) => String(error)"] },
  { from: "node:util", name: "deprecate", call: "$, 'old'", withOptions: ["$, 'old', 'DEP1'"] },
  { from: "onetime", name: "default", call: "$", withOptions: ["$, { throw: true }"] },
  { from: "p-debounce", name: "default", call: "$, 5", withOptions: ["$, 5, { before: true }"] },
  { from: "p-limit", name: "limitFunction", call: "$, { concurrency: 1 }" },
  { from: "p-memoize", name: "default", call: "$", withOptions: ["$, { cacheKey: ([n]) => n.toFixed() }", CACHE] },
  { from: "p-throttle", name: "default", access: "({ limit: 1, interval: 1 })", call: "$" },
  { from: "perfect-debounce", name: "debounce", call: "$", withOptions: [LEADING] },
  { from: "radashi", name: "debounce", call: "{ delay: 5 }, $" },
  { from: "radashi", name: "memo", call: "$", withOptions: ["$, { key: (n) => n.toFixed() }"] },
  { from: "radashi", name: "throttle", call: "{ interval: 5 }, $" },
  { from: "radashi", name: "tryit", call: "$" },
  { from: "react", name: "cache", call: "$" },
  { from: "react", name: "useCallback", call: "$, []", withOptions: ["$, [1, 'a']"] },
  { from: "remeda", name: "once", call: "$" },
];

export function labelOf({ from, name, access = "" }: Published): string {
  return [from, name === "default" ? /^\.(\w+)/.exec(access)?.[1] : name].filter(Boolean).join(" ");
}
