import { expectTypeOf } from "expect-type";
import { defineWrapper, type MatchArgsError } from "match-args";

// On a source with one signature, `defineWrapper(w)` takes what `w` takes, refuses what it refuses, and gives as good a type.

declare function pad(width: number): string;
declare function month(this: Date, add: number): number;
declare function stat(fd: number): "fd";
declare function stat(path: string): "path";

// Calls that would throw.
{
  const deferred = defineWrapper(
    <T>(make: () => T) =>
      () =>
        make(),
  );
  // @ts-expect-error Target signature provides too few arguments
  deferred(pad);

  const boundTo = defineWrapper(
    <T, A extends unknown[], R>(fn: (this: T, ...args: A) => R, self: T) =>
      (...args: A) =>
        fn.apply(self, args),
  );
  // @ts-expect-error 'string' is not assignable to parameter of type 'Date'
  boundTo(month, "today");
  expectTypeOf(boundTo(month, new Date())(1)).toEqualTypeOf<number>();

  const onSet = defineWrapper(
    <A extends unknown[], R>(fn: (this: Set<1>, ...args: A) => R) =>
      (...args: A) =>
        fn.apply(new Set(), args),
  );
  // @ts-expect-error The 'this' types of each signature are incompatible
  onSet(month);

  const keyed = defineWrapper(
    <A extends any[], R>(fn: (...args: A) => R, _options?: { key?: (...args: A) => string }) => fn,
  );
  // @ts-expect-error 'number' is not assignable to type 'Date'
  keyed(pad, { key: (day: Date) => day.toISOString() });

  const named = defineWrapper(
    <A extends unknown[], R>(_name: string, fn: (...args: A) => R) =>
      function (this: unknown, ...args: A) {
        return fn.apply(this, args);
      },
  );
  // @ts-expect-error The 'this' context of type 'void'
  named("month", month)(1);
  expectTypeOf(named("month", month).call(new Date(), 1)).toEqualTypeOf<number>();
}

// A guard says nothing of an argument that the body replaces, and a supplied argument rules out a shorter overload.
declare function isAdmin(name: string): name is "admin";
declare function rooms(): string[];
declare function rooms(owner: string): string;
{
  const trimming = defineWrapper(
    <A extends unknown[], R>(fn: (text: string, ...args: A) => R) =>
      (text: string, ...args: A) =>
        fn(text.trim(), ...args),
  );
  expectTypeOf([" admin"].filter(trimming(isAdmin))).toEqualTypeOf<string[]>();

  const asOwner = defineWrapper(
    <A extends unknown[], R>(fn: (owner: string, ...args: A) => R) =>
      (...args: A) =>
        fn("me", ...args),
  );
  expectTypeOf(asOwner(rooms)()).toEqualTypeOf<string>();
}

// A narrower result stays narrower. On overloads the wrapper is a mirror, which is true but says less.
declare function orThrow<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => NonNullable<R>;
declare function stamped<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R & { at: number };
expectTypeOf(defineWrapper(orThrow)((key: string) => new Map([["a", 1]]).get(key))("a")).toEqualTypeOf<number>();
expectTypeOf(defineWrapper(orThrow)(stat)(1)).toEqualTypeOf<"fd">();
expectTypeOf(defineWrapper(stamped)(() => ({ id: "a" }))().at).toEqualTypeOf<number>();

// No placeholder reaches a result, or decides a conditional type in it.
declare function sorted<A extends unknown[], R>(
  fn: (...args: A) => Promise<R>,
): (...args: A) => R extends string ? 1 : 2;
expectTypeOf(defineWrapper(sorted)(async () => "a")()).toEqualTypeOf<1>();
declare function partly<A extends unknown[], R>(fn: (...args: A) => Promise<R>): (...args: A) => Promise<Partial<R>>;
declare function fluent<T, A extends unknown[]>(fn: (this: T, ...args: A) => unknown): (this: T, ...args: A) => T;
declare function firstOf<A extends unknown[], R>(fn: (...args: A) => R[]): (...args: A) => R;
expectTypeOf(defineWrapper(partly)(async () => ({ id: 1 }))()).toEqualTypeOf<Promise<Partial<{ id: number }>>>();
expectTypeOf(defineWrapper(fluent)(month).call(new Date(), 1)).toEqualTypeOf<Date>();
expectTypeOf(defineWrapper(firstOf)((text: string) => [text])("a")).toEqualTypeOf<string>();

// A wrapper that hands back its source's type keeps its own.
declare function cached<F extends (...args: any[]) => any>(fn: F, key?: (...args: Parameters<F>) => string): F;
declare function queued<F extends Function>(fn: F): F & { flush(): void };
declare function queued<F extends Function>(name: string, fn: F): F & { flush(): void };
const stillCached = defineWrapper(cached);
//=> <F extends (...args: any[]) => any>(fn: F, key?: ((...args: Parameters<F>) => string) | undefined) => F
expectTypeOf(defineWrapper(queued)).toEqualTypeOf<typeof queued>();
export const inGenericCode = <F extends (...args: any[]) => any>(fn: F): F => defineWrapper(cached)(fn);

// The wrapper's own properties, its `any[]`, and its type argument.
declare const tallied: { <A extends any[], R>(fn: (...args: A) => R): (...args: A) => R[]; total(): number };
declare function past<F extends (...args: any[]) => any>(
  times: number,
  fn: F,
): (...args: Parameters<F>) => ReturnType<F> | null;
expectTypeOf(defineWrapper(tallied).total()).toEqualTypeOf<number>();
expectTypeOf(defineWrapper(tallied)((width = 1) => String(width.toFixed()))(2)).toEqualTypeOf<string[]>();
expectTypeOf(defineWrapper(tallied)(stat)(1)).toEqualTypeOf<"fd"[]>();
expectTypeOf(defineWrapper(past)<typeof pad>(2, pad)(1)).toEqualTypeOf<string | null>();

// Wherever the source stands, its overloads are kept or the result says why not.
declare function rescued<A extends unknown[], R>(
  onError: (error: unknown) => void,
  fn: (...args: A) => R,
): (...args: A) => R[];
declare function spanned<A extends unknown[], R>(
  name: string,
  tags: string[],
  fn: (...args: A) => R,
): (...args: A) => R[];
declare function optional<A extends unknown[], R>(fn: ((...args: A) => R) | undefined): (...args: A) => R | undefined;
declare const maybeStat: typeof stat | undefined;
expectTypeOf(defineWrapper(rescued)(() => {}, stat)(1)).toEqualTypeOf<"fd"[]>();
expectTypeOf(defineWrapper(spanned)("a", [], stat)(1)).toEqualTypeOf<"fd"[]>();
expectTypeOf(defineWrapper(optional)(maybeStat)).toExtend<MatchArgsError<string>>();

// Added properties are there on overloads.
interface Shelf<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value): void;
}
declare function shelved<A extends unknown[], R>(
  fn: (...args: A) => R,
): ((...args: A) => R) & { shelf: Shelf<R>; clear(): void };
expectTypeOf(defineWrapper(shelved)(stat).clear()).toEqualTypeOf<void>();
expectTypeOf(defineWrapper(shelved)(stat)(1)).toEqualTypeOf<"fd">();

// Limit: a wrapper that cannot be read refuses even the last overload, and an added function has every result.
declare function weakly<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => WeakRef<R[]>;
declare function replayed<A extends unknown[], R>(
  fn: (...args: A) => R,
): ((...args: A) => R) & { again(...args: A): R };
// @ts-expect-error Declare a Shape for it
defineWrapper(weakly)(stat)("a");
expectTypeOf(defineWrapper(weakly)((path: string) => stat(path))("a")).toEqualTypeOf<WeakRef<"path"[]>>();
expectTypeOf(defineWrapper(replayed)(stat).again(1)).toEqualTypeOf<"fd" | "path">();

// Limit: only a call can read a wrapper, and a call drops its properties. They stay where its result can be guessed.
declare const boxing: { <A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => { value: R }; total: number };
expectTypeOf(defineWrapper(boxing)(stat)(1)).toEqualTypeOf<{ value: "fd" }>();
// @ts-expect-error Property 'total' does not exist
defineWrapper(boxing).total;
