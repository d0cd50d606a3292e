import type { Extend, Shape, WithOptions, Wrapper } from "match-args";
import type { Pool } from "pg";

// A second wrapper keeps what the first kept.

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
interface Quiet extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]> | null>;
}
interface Or<Added> extends Shape {
  output: (...args: this["args"]) => this["returns"] | Added;
}
declare const later: Wrapper<Later>, quiet: Wrapper<Quiet>;
declare const orNull: Wrapper<Or<null>>, orUndefined: Wrapper<Or<undefined>>;

declare const query: Pool["query"];
const rows = [
  (await later(quiet(query))<{ id: 1 }>("select $1", [1]))?.rows,
  (await quiet(later(query))<{ id: 1 }>("select $1", [1]))?.rows,
  (await later(quiet(later(quiet(query))))<{ id: 1 }>("select $1", [1]))?.rows,
];
//=> ({ id: 1; }[] | undefined)[]
const changed = later(quiet(query))("select", () => {});
//=> Promise<void | null>
// @ts-expect-error No overload matches this call
later(quiet(query))("select", 42);

// A plain overload beside a generic one needs a bar against subtypes, and a second addition must not undo the first.
declare const pick: { <T>(items: T[]): T; (text: string): 1 };
const picked = [orNull(orUndefined(pick))([new Date()]), orNull(orUndefined(pick))("a")] as const;
//=> readonly [Date | null | undefined, 1 | null | undefined]

// An edit of the keys does not copy that bar, and a list that has it is still a list.
declare const save: { <Row extends { id: 1 }>(rows: Row[]): Row; (options: { all: true }): 0 };
type Keys = keyof Parameters<WithOptions<Extend<typeof save, [], null>, { more?: 1 }>>[0];
//=> "all" | "more"
const saved = later(orNull(save))([{ id: 1 }]);
//=> Promise<{ id: 1; } | null>

// Without type parameters to save, a union of promises becomes the one promise that an async function gives.
declare const either: { (id: 1): Promise<1> | Promise<2>; (id: 2): Promise<2> };
const merged = later(either)(1);
//=> Promise<1 | 2>

// A type parameter that is constrained to promises may stand for a richer one, and so is not kept.
declare const echo: { <P extends Promise<1> | Promise<2>>(promise: P): P; (): Promise<0> };
declare const rich: Promise<1> & { cancel(): void };
const plain = later(echo)(rich);
//=> Promise<1 | 2>

// The bar does not make one overload seem to cover the next.
declare const start: { (options?: { at?: 1 }): 0; <T>(make?: () => T): 1; (name: string): 2 };
const started = later(orNull(start))();
//=> Promise<0 | null>
