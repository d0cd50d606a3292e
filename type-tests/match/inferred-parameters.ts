import { type Args, defineWrapper } from "match-args";

// A body without annotations is read as any other wrapper is.

declare function price(sku: string): number;
declare function open(fd: number): "fd";
declare function open(path: string): "path";

const deferred = defineWrapper(
  (fn) =>
    (...args) =>
    async () =>
      fn(...args),
)(open)(3)();
//=> Promise<"fd">
const collected = defineWrapper(
  (fn) =>
    (...args) =>
      new Set([fn(...args)]),
)(open)(3);
//=> Set<"fd">
const tagged = defineWrapper(
  (fn) =>
    (_tag: 1, ...args: Args<typeof fn>) =>
      fn(...args),
)(open)(1, "a");
//=> "path"

// A parameter after `fn` may depend on the source.
const orElse = defineWrapper(
  (fn, fallback: ReturnType<typeof fn>) =>
    (...args) =>
      fn(...args) ?? fallback,
);
const priced = orElse(price, 0)("a");
//=> number
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
orElse(price, "free");
const keyed = defineWrapper((fn, { key }: { key?: (...args: Args<typeof fn>) => string } = {}) => (...args) => {
  key?.(...args);
  return fn(...args);
});
const byKey = keyed(Math.abs, { key: (n) => n.toFixed() })(1);
//=> number

// It may take its type from a default value.
const patient = defineWrapper((fn, { tries = 3 } = {}, more = {}) => (...args) => ({
  tries,
  more,
  value: fn(...args),
}));
const tried = patient(open, { tries: 1 }, { any: 1 })(3);
//=> { tries: number; more: {}; value: "fd"; }
// @ts-expect-error Type 'string' is not assignable to type 'number'
patient(open, { tries: "1" });
const mirrored = defineWrapper(
  (fn, _options = {}) =>
    (...args) =>
      fn(...args),
)(open, { any: 1 })(3);
//=> "fd"

// Properties do not widen a literal result.
const counted = defineWrapper((fn) => Object.assign((...args: Args<typeof fn>) => fn(...args), { calls: 0 }));
const letter = counted(() => "a");
export const a: "a" = letter();
export const inContext: (key: string) => Promise<"a"> = counted(async () => "a");

// A parameter may have a type parameter of the surrounding code as its type.
declare function opened(fd: number): "fd";
declare function opened(path: string): "path";
const labelling = <Label>() =>
  defineWrapper((fn, _label: Label) => async (...args) => ({ value: await fn(...args) }));
const withLabel = labelling<Date>()(opened, new Date());
//=> Wrapped<{ (fd: number): Promise<{ value: "fd"; }>; (path: string): Promise<{ value: "path"; }>; }>
