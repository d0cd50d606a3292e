import type { Driver, Implements, Passes } from "match-args";

// One section for each row of the table in docs/drivers.md. `implements` and `satisfies` accept all of them.

interface Store {
  put(key: string | number, value: string): void;
  find(query?: string): void;
  remove(...keys: string[]): void;
  open(options: { path: string; mode?: number }): void;
  get<T>(fallback: T): T;
  close(): void;
}
type Verdicts<Key extends keyof Store, Candidate extends object> = [
  compiler: Candidate extends Pick<Store, Key> ? "accepts" : "refuses",
  driver: Candidate extends Driver<Pick<Store, Key>> ? "accepts" : "refuses",
  passes: Passes<Implements<Pick<Store, Key>, Candidate>>,
];

declare class Narrows implements Pick<Store, "put"> {
  put(key: string, value: string): void;
}
type OfNarrows = Verdicts<"put", Narrows>;
//=> [compiler: "accepts", driver: "refuses", passes: false]

declare class Requires implements Pick<Store, "find"> {
  find(query: string): void;
}
type OfRequires = Verdicts<"find", Requires>;
//=> [compiler: "accepts", driver: "refuses", passes: false]

declare class Drops implements Pick<Store, "put"> {
  put(key: string | number): void;
}
type OfDrops = Verdicts<"put", Drops>;
//=> [compiler: "accepts", driver: "accepts", passes: false]

declare class FixesRest implements Pick<Store, "remove"> {
  remove(first: string, second: string): void;
}
type OfFixesRest = Verdicts<"remove", FixesRest>;
//=> [compiler: "accepts", driver: "accepts", passes: false]

declare class IgnoresKey implements Pick<Store, "open"> {
  open(options: { path: string }): void;
}
type OfIgnoresKey = Verdicts<"open", IgnoresKey>;
//=> [compiler: "accepts", driver: "accepts", passes: false]

declare class RequiresKey implements Pick<Store, "open"> {
  open(options: { path: string; mode: number }): void;
}
type OfRequiresKey = Verdicts<"open", RequiresKey>;
//=> [compiler: "accepts", driver: "refuses", passes: false]

declare class Erases implements Pick<Store, "get"> {
  get(fallback: any): any;
}
type OfErases = Verdicts<"get", Erases>;
//=> [compiler: "accepts", driver: "accepts", passes: false]

declare class NeedsThis implements Pick<Store, "close"> {
  close(this: Date): void;
}
type OfNeedsThis = Verdicts<"close", NeedsThis>;
//=> [compiler: "accepts", driver: "accepts", passes: false]
