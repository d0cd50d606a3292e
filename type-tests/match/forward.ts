import { expectTypeOf } from "expect-type";
import { type Args, forward, matchArgsFF, mirror } from "match-args";

declare function score(a: number, tag?: string): number;
declare function first<T>(items: T[]): T;
declare function set<K extends "zoom" | "title">(key: K, value: { zoom: number; title: string }[K]): void;
declare function isDate(value: unknown): value is Date;

// One signature loses nothing, and takes nothing more.
const direct = [forward(first)([1]), forward(first)<string>([]), [1].map(forward(Math.abs))] as const;
//=> readonly [number, string, number[]]
const carried = matchArgsFF(first, async (...args) => forward(first)(...args))([1]);
//=> Promise<number>
export const year = (value: unknown) => (forward(isDate)(value) ? value.getFullYear() : 0);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
forward(set)("zoom", "big");
// @ts-expect-error but got 3
forward(score)(1, "a", 2);

// Any union of tuples that the source takes.
declare const short: [number] | [number, string];
declare const settings: ["zoom", number] | ["title", string];
declare const swapped: ["zoom", string] | ["title", string];
const spread = [forward(score)(...short), forward(set)(...settings), forward(score).apply(undefined, short)] as const;
//=> readonly [number, void, number]
// @ts-expect-error The function does not take every member of this union
forward(set)(...swapped);
// @ts-expect-error The function does not take every member of this union
forward(score)(...settings);

// A union of functions takes what all its members take.
declare const handler: ((level: 1 | 2) => "a") | ((level: 2 | 3, loud?: boolean) => "b");
const common = forward(handler)(2, true);
//=> "a" | "b"
// @ts-expect-error is not assignable to parameter of type
forward(handler)(1);
declare const eitherArgs: Args<typeof handler>;
// @ts-expect-error is not assignable to parameter of type
forward(handler)(...eitherArgs);
const mirrored = mirror(handler, (...args) => forward(handler)(...args))(2);
//=> "a" | "b"
declare const hopeless: { (a: 1): 1; (a: 2): 2 } | { (a: 3): 3; (a: 4): 4 };
// @ts-expect-error No call suits every member of this union of functions
forward(hopeless)(1);

// Constructors.
declare class Table {
  static empty: Table;
  protected static cache: Table[];
  constructor(rows: string[]);
  constructor(from: number, to: number);
  size: number;
}
class Sorted extends forward(Table) {
  static cached = Sorted.cache.length;
  constructor(...args: Args<typeof Table>) {
    super(...args);
  }
}
const made = [new Sorted(1, 2).size, Sorted.empty] as const;
//=> readonly [number, Table]
// @ts-expect-error is not assignable to parameter of type
new Sorted(1);

declare abstract class Polygon {
  constructor(sides: number, name: string);
  constructor(name: string);
  abstract area(): number;
}
type PolygonArgs = Args<typeof Polygon>;
//=> [sides: number, name: string] | [name: string]
// @ts-expect-error Non-abstract class 'Unfinished' does not implement
export class Unfinished extends forward(Polygon) {
  constructor(...args: PolygonArgs) {
    super(...args);
  }
}
// @ts-expect-error Cannot create an instance of an abstract class
new (forward(Polygon))("square");
expectTypeOf(new (forward(Date))(2020, 1)).toEqualTypeOf<Date>();

// An argument may be a union if some overload takes each of its members.
declare function store(row: Date, options?: { deep: true }): Date;
declare function store(rows: Date[]): Date[];
declare function store(id: number, options: { hard: true }): number;
declare const rowOrRows: Date | Date[], rowOrId: Date | number;
const stored = forward(store)(rowOrRows);
//=> number | Date | Date[]
forward(store).call(undefined, rowOrRows);
// @ts-expect-error is not assignable to parameter of type
forward(store)(rowOrId);
// @ts-expect-error is not assignable to parameter of type
forward(store)(rowOrRows, { deep: true });
