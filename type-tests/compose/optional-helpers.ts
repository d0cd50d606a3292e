import type { Combine } from "match-args";

// A caller gives a helper's optional object whole or not at all, in a variable too.
declare const load: Combine<[(options: { path: string }) => 1, (options?: { user: string; role: string }) => void]>;
declare const half: { path: string; user: string };
// @ts-expect-error is not assignable to parameter of type
load(half);
load({ path: "a" });
load({ ...half, role: "admin" });

// The keys of a helper whose options are optional come whole or not at all.
type Audited = Combine<
  [(path: string, options?: { flag?: 1 }) => 1, (options?: { user: string; note: string }) => void]
>;
declare const audited: Audited;
audited("a", { flag: 1 });
audited("a", { user: "b", note: "c" });
// @ts-expect-error Property 'note' is missing
audited("a", { user: "b" });
