import type { Driver } from "match-args";

type ByName = (key: string) => "found";
type ByIndex = (index: number, exact: boolean) => "found";

((_key: string | number) => "found" as const) satisfies Driver<ByName & ByIndex>;
// @ts-expect-error Type 'number' is not assignable to type 'string'
((_key: string) => "found" as const) satisfies Driver<ByName & ByIndex>;

declare const driver: Driver<ByName & ByIndex>;
const results = [driver("a"), driver(1, true)] as const;
//=> readonly ["found", "found"]
