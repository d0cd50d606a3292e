import { type Args, conform, forward, type Mirror } from "match-args";

// This file is also compiled with `experimentalDecorators`.

declare function add(x: number, y: number): number;
declare function first<T>(items: T[]): T | undefined;
declare function log(id: number): void;
declare function log(text: string): void;

const direct = conform(add, (x, y) => x + y);
//=> (x: number, y: number) => number
const wider = conform(add, (x: unknown, y: number, round?: boolean) => y);
//=> (x: unknown, y: number, round?: boolean | undefined) => number
const curried = conform(add)((x, y) => x * y);
//=> (x: number, y: number) => number
const byType = conform<() => "a" | "b">()(() => "a");
//=> () => "a"
const generic = conform(first, (items) => items.at(0));
//=> <T>(items: T[]) => T | undefined
const overloaded = conform(log, (...args) => forward(log)(...args));
//=> (...args: [id: number] | [text: string]) => void
const unused = conform(add, (x) => x, { allowUnused: true });
//=> (x: number) => number
const unusedByType = conform<typeof add, { allowUnused: true }>()(() => 0);
//=> () => number

// @ts-expect-error Mismatch<"parameter 1 is missing", [expected: number]>
conform(add, () => 0);
// @ts-expect-error Mismatch<"parameter 2 is missing", [expected: number]>
conform(add, (x) => x);
// @ts-expect-error Mismatch<"parameter 1 is too narrow", [expected: number, actual: 1]>
conform(add)((x: 1, y: number) => y);
// @ts-expect-error Mismatch<"the result does not fit", [expected: number, actual: string]>
conform(add, (x, y) => `${x}${y}`);
// @ts-expect-error Mismatch<"overload 1, parameter 1 is too narrow", [expected: number, actual: string]>
conform(log, (text: string) => {});
// @ts-expect-error is not assignable to parameter of type 'AnyFunction'
conform("add", () => 0);
// @ts-expect-error Argument of type 'number' is not assignable
conform(add, 42);

function held<F extends (...args: never) => unknown>(fn: F): Mirror<F> {
  return conform(fn, (...args: Args<F>) => forward(fn)(...args));
}

class Base {
  save(id: string | number, force?: boolean): void {}
}
export class Derived extends Base {
  @conform(Base.prototype.save)
  override save(id: unknown, force?: boolean): void {}
}
export class Narrowed extends Base {
  // @ts-expect-error Mismatch<"save, parameter 1 is too narrow", [expected: string | number, actual: string]>
  @conform<Base["save"]>()
  override save(id: string, force?: boolean): void {}
}
export class Dropped extends Base {
  // @ts-expect-error Mismatch<"save, parameter 2 is missing"
  @conform<Base["save"]>()
  override save(id: string | number): void {}
}
export class Excused extends Base {
  @conform<Base["save"], { allowUnused: true }>()
  override save(): void {}
}

// Where a type parameter leaves the check open, a decorator must not let the method through.
export function inGenericCode<T>(prototype: (value: T, count: number) => void) {
  class Drifted {
    // @ts-expect-error Decorator function return type
    @conform(prototype) put(wrong: Date): void {}
  }
}
