// Uses of five published wrappers, which ./shaped declares again with a shape. Each is a question: see ../laws/questions.ts.

export const SHAPED_PRELUDE: string = `import { expectTypeOf as is } from "expect-type";
import type { Result } from "neverthrow";
declare function price(sku: string, count?: number): number;
declare function fetchUser(id: number): Promise<{ name: string }>;
declare function same<T>(value: T): T;
declare function load<T = string>(url: string): Promise<T>;
declare function isText(value: unknown): value is string;
declare function age(this: Date, unit: "s"): Promise<number>;
declare function sum(...terms: readonly number[]): Promise<number>;
declare function open(fd: number): "fd"; declare function open(path: string, flags: "r"): "path";
declare function find(id: number): Promise<Date>; declare function find(name: string, exact: true): Promise<Date[]>;
declare const client: { (url: string): Promise<1>; defaults: object };
type Item<Data> = { data: Data; maxAge: number };`;

/** The uses call the wrapper `name`. `documented` holds under both declarations, and `beyond` only under ours. */
type Library = { name: string; isDefault: boolean; documented: string[]; beyond: string[] };

export const LIBRARIES: Record<string, Library> = {
  memoize: {
    name: "memoize",
    isDefault: true,
    documented: [
      "is(memoize(price)).toEqualTypeOf<typeof price>();",
      "is(memoize(price, { maxAge: 1000 })).toEqualTypeOf<typeof price>();",
      "memoize(price, { maxAge: (sku, count) => is([sku, count] as const).toEqualTypeOf<readonly [string, number | undefined]>() ? 1 : 0 });",
      "memoize(price, { cacheKey: (args) => is(args).toEqualTypeOf<Parameters<typeof price>>() });",
      "is(memoize(price, { cacheKey: JSON.stringify })).toEqualTypeOf<typeof price>();",
      "is(memoize(price, { cacheKey: ([sku]) => sku.length, cache: new Map<number, Item<number>>() })).toEqualTypeOf<typeof price>();",
      "is(memoize(price, { cacheKey: (args) => args, cache: new WeakMap() })).toEqualTypeOf<typeof price>();",
      "is(memoize((a: number, b: number) => a ** b, { cacheKey: (args) => args.join() })(2, 3)).toEqualTypeOf<number>();",
      "is(memoize(() => 1)()).toEqualTypeOf<number>();",
      "is(memoize(fetchUser, { cache: new Map() })(1)).toEqualTypeOf<Promise<{ name: string }>>();",
      "is(memoize(same, { cacheKey: String, cache: new Map() })(new Date())).toEqualTypeOf<Date>();",
      "is(memoize(load, { cacheKey: ([url]) => url.trim() })<Date>('a')).toEqualTypeOf<Promise<Date>>();",
      "is(['a', 1].filter(memoize(isText, { maxAge: 1 }))).toEqualTypeOf<string[]>();",
      "is(memoize(age, { maxAge: 1 })).toEqualTypeOf<typeof age>();",
      "is(memoize(open, { cache: new Map() })(3)).toEqualTypeOf<'fd'>();",
      "is(memoize(open, { cacheKey: ([what]) => String(what) })('a', 'r')).toEqualTypeOf<'path'>();",
      "memoize(price, { cacheKey: ([sku]: [number]) => sku }); // refused: is not assignable",
      "memoize(price, { cacheKey: ([sku]) => sku, cache: new Map<number, Item<number>>() }); // refused: is not assignable",
      "memoize(price, { cache: new Map<string, Item<string>>() }); // refused: is not assignable",
      "memoize(price)(1); // refused: is not assignable",
    ],
    beyond: [
      "is(memoize(sum, { cacheKey: (terms) => terms.join() })(1, 2)).toEqualTypeOf<Promise<number>>();",
      "memoize(open, { cacheKey: ([what]) => is(what).toEqualTypeOf<string | number>() });",
      "memoize(open, { cacheKey: ([path]) => path.trim() }); // refused: 'trim' does not exist",
      "memoize(open, { maxAge: (path: string) => path.length }); // refused: is not assignable",
    ],
  },
  "p-memoize": {
    name: "pMemoize",
    isDefault: true,
    documented: [
      "is(pMemoize(fetchUser)).toEqualTypeOf<typeof fetchUser>();",
      "is(pMemoize(async (text: string) => text.length)).toEqualTypeOf<(text: string) => Promise<number>>();",
      "is(pMemoize(async () => {})()).toEqualTypeOf<Promise<void>>();",
      "is(pMemoize(fetchUser, { cache: false })).toEqualTypeOf<typeof fetchUser>();",
      "is(pMemoize(fetchUser, { cache: new Map<number, { name: string }>() })).toEqualTypeOf<typeof fetchUser>();",
      "is(pMemoize(fetchUser, { cacheKey: JSON.stringify, cache: new Map() })).toEqualTypeOf<typeof fetchUser>();",
      "pMemoize(fetchUser, { shouldCache: (user) => is(user).toEqualTypeOf<{ name: string }>() });",
      "pMemoize(fetchUser, { shouldCache: async (_, { key, argumentsList }) => is([key, argumentsList] as const).toEqualTypeOf<readonly [number, [id: number]]>() });",
      "is(pMemoize(load, { cache: new Map() })<Date>('a')).toEqualTypeOf<Promise<Date>>();",
      "is(pMemoize(async (id: number) => [id], { cache: new Map() })(1)).toEqualTypeOf<Promise<number[]>>();",
      "is(pMemoize(age)).toEqualTypeOf<typeof age>();",
      "is(pMemoize(find, { cacheKey: String })('a', true)).toEqualTypeOf<Promise<Date[]>>();",
      "pMemoize(price); // refused: is not assignable",
      "pMemoize(fetchUser, { cache: new Map<number, string>() }); // refused: is not assignable",
    ],
    beyond: [
      "pMemoize(fetchUser, { cacheKey: ([id]) => id.toFixed(), shouldCache: (_, { key }) => is(key).toEqualTypeOf<string>() });",
      "pMemoize(find, { shouldCache: (found) => is(found).toEqualTypeOf<Date | Date[]>() });",
      "pMemoize(find, { shouldCache: (found) => found.length > 0 }); // refused: 'length' does not exist",
    ],
  },
  "p-throttle": {
    name: "pThrottle",
    isDefault: true,
    documented: [
      "const throttle = pThrottle({ limit: 2, interval: 1000, onDelay: (a, b) => void [a, b] });",
      "is(throttle(fetchUser)(1)).toEqualTypeOf<Promise<{ name: string }>>();",
      "is(throttle(async (index: number) => index)(1)).toEqualTypeOf<Promise<number>>();",
      "is(throttle(price)('a')).toEqualTypeOf<number>();",
      "throttle(price).isEnabled = false;",
      "is(throttle(() => {}).queueSize).toEqualTypeOf<number>();",
      "throttle(price).queueSize = 1; // refused: read-only",
      "is(throttle(load)<Date>('a')).toEqualTypeOf<Promise<Date>>();",
      "is(throttle(<T>(value: T) => [value])(new Date())).toEqualTypeOf<Date[]>();",
      "is(['a', 1].filter(throttle(isText))).toEqualTypeOf<string[]>();",
      "is(throttle(age).call(new Date(), 's')).toEqualTypeOf<Promise<number>>();",
      "throttle(age)('s'); // refused: 'this' context",
      "is(throttle(open)(3)).toEqualTypeOf<'fd'>();",
      "is(['a'].map(throttle((text) => text.length))).toEqualTypeOf<number[]>();",
      "throttle(price)(1); // refused: is not assignable",
    ],
    beyond: ["throttle(client).defaults; // refused: 'defaults' does not exist"],
  },
  "p-debounce": {
    name: "pDebounce",
    isDefault: true,
    documented: [
      "is(pDebounce(fetchUser, 200)(1)).toEqualTypeOf<Promise<{ name: string }>>();",
      "is(pDebounce(price, 200, { before: true })('a', 2)).toEqualTypeOf<Promise<number>>();",
      "is(pDebounce(async (text: string) => text, 200, { signal: AbortSignal.abort() })('a')).toEqualTypeOf<Promise<string>>();",
      "is(pDebounce((): PromiseLike<1> | 1 => 1, 200)()).toEqualTypeOf<Promise<1>>();",
      "is(pDebounce(same, 200)(new Date())).toEqualTypeOf<Promise<Date>>();",
      "is(pDebounce(load, 200)<Date>('a')).toEqualTypeOf<Promise<Date>>();",
      "is(pDebounce(age, 200).call(new Date(), 's')).toEqualTypeOf<Promise<number>>();",
      "pDebounce(age, 200)('s'); // refused: 'this' context",
      "document.body.addEventListener('click', pDebounce(function (event) { is([this.title, event.x] as const).toEqualTypeOf<readonly [string, number]>(); }, 200));",
      "pDebounce(price); // refused: Expected 2-3 arguments, but got 1",
      "pDebounce(price, 200)(1); // refused: is not assignable",
    ],
    beyond: [
      "is(pDebounce(open, 200)(3)).toEqualTypeOf<Promise<'fd'>>();",
      "is(pDebounce(find, 200)(1)).toEqualTypeOf<Promise<Date>>();",
    ],
  },
  neverthrow: {
    name: "fromThrowable",
    isDefault: false,
    documented: [
      "is(fromThrowable(price)('a')).toEqualTypeOf<Result<number, unknown>>();",
      "is(fromThrowable(JSON.parse, () => ({ message: 'bad' }))('{')).toEqualTypeOf<Result<any, { message: string }>>();",
      "is(fromThrowable(price, (error) => is(error).toEqualTypeOf<unknown>() && new Error())('a')).toEqualTypeOf<Result<number, Error>>();",
      "is(fromThrowable(() => 4, String)()).toEqualTypeOf<Result<number, string>>();",
      "is(fromThrowable((a: string, b: number) => a.repeat(b), (): 'bad' => 'bad')).toEqualTypeOf<(a: string, b: number) => Result<string, 'bad'>>();",
      "is(fromThrowable((): never => { throw 1; }, Number)()).toEqualTypeOf<Result<never, number>>();",
      "fromThrowable(price)(1); // refused: is not assignable",
    ],
    beyond: [
      "is(fromThrowable(sum, String)(1, 2)).toEqualTypeOf<Result<Promise<number>, string>>();",
      "is(fromThrowable(open, String)(3)).toEqualTypeOf<Result<'fd', string>>();",
      "is(fromThrowable(same, String)(new Date())).toEqualTypeOf<Result<Date, string>>();",
      "fromThrowable(age)('s'); // refused: 'this' context",
    ],
  },
};
