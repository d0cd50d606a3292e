import type { Combine, Merge, Passes, Same, WithOptions } from "match-args";

// Adding no key changes nothing, and neither does a helper without options.
declare function first<T>(items: T[], options: { from: 1 }): T;
type NoKeys = Passes<Same<typeof first, WithOptions<typeof first, {}>>>;
//=> true
type Read = { (fd: 1, options: { flag?: 1 }): 1; (path: 2, how: "utf8" | { flag?: 1 }): 2 };
type NoKeysBesideShorthand = WithOptions<Read, {}>;
//=> { (fd: 1, options: { flag?: 1; }): 1; (path: 2, how: { flag?: 1; } | "utf8"): 2; }
type IdleHelper = Combine<[(path: string) => 1, () => void, (options?: { user: string }) => void]>;
//=> (path: string, options?: { user: string; } | undefined) => 1

// Merging gives a new function, even if the first source already has all that it takes.
type NotHandedBack = Merge<[<T>(value: T) => void, () => void]>;
//=> (value: unknown) => void

// `this: void` asks for no receiver.
type Receivers = Merge<[(this: void, id: 1) => void, (this: Date) => void]>;
//=> (this: Date, id: 1) => void
