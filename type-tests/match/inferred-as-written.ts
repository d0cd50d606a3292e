import { type Args, defineWrapper, type Mirror, type Wrapper } from "match-args";

// A body that no shape can be worked out for has its own type, which serves a source with one signature.

declare function first<T>(items: T[]): T;
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function price(sku: string): number;
declare const anything: any;

declare class Bag<T> extends Set<T> {
  pick(): T;
}
const collected = defineWrapper(
  (fn) =>
    (...args) =>
      new Bag([fn(...args)]),
);
const sets = [collected(price)("a"), collected(first)([new Date()]), collected(anything)()] as const;
//=> readonly [Bag<number>, Bag<Date>, Bag<unknown>]
const inline = ["a"].map(collected((text) => text.length));
//=> Bag<number>[]
// @ts-expect-error Declare a Shape for it
collected(open)("a");
// @ts-expect-error is not assignable to type 'Wrapper<Shape, []>'
export const mirroring: Wrapper = collected;

// No guess passes on a sample alone: this type is `1` for the marks, and not for every source.
declare function sizeOf<T>(value: T): T extends string ? 2 : 1;
const sized = defineWrapper(
  (fn) =>
    (...args) =>
      sizeOf(fn(...args)),
)(String)();
//=> 2

// The same goes for a parameter that depends on the source, and for a type parameter of the surrounding code.
const watched = defineWrapper(
  (fn, see: (result: ReturnType<typeof fn>) => void) =>
    (...args) =>
      see(fn(...args)),
);
const seen = watched(price, (cents) => cents.toFixed())("a");
//=> void
const paired = <Tag>(tag: Tag) =>
  defineWrapper(
    (fn) =>
      (...args) =>
        [tag, fn(...args)] as const,
  );
const pair = paired(new Date())(price)("a");
//=> readonly [Date, number]

// Where only a property is in the way, any other source is still mirrored.
const cached = defineWrapper((fn) =>
  Object.assign((...args: Args<typeof fn>) => fn(...args), { cache: new Map<string, ReturnType<typeof fn>>() }),
);
const results = [cached(price).cache, cached(open)(1), cached(first)([true])] as const;
//=> readonly [Map<string, number>, "fd", boolean]
export const list: Wrapper[] = [cached];
export function inGenericCode<F extends (key: string) => number>(fn: F): [number, Mirror<F>] {
  return [cached(fn)("a"), cached(fn)];
}
const orElse = defineWrapper((fn, other: ReturnType<typeof fn>) =>
  Object.assign((...args: Args<typeof fn>) => fn(...args) ?? other, { other }),
);
const other = orElse(price, 0).other;
//=> number

const bagged = defineWrapper((fn) =>
  Object.assign((...args: Args<typeof fn>) => fn(...args), { seen: new Bag<ReturnType<typeof fn>>() }),
);
const withBag = [bagged(price).seen, bagged(open)(1), bagged(first)([true])] as const;
//=> readonly [Bag<number>, "fd", boolean]
