// `experimentalDecorators` calls a member's decorator with three arguments, and installs whatever comes back
// as the member's descriptor. The third is `undefined` for a field, and never the array that `map` would pass.
//
//   takeFunction(fn) is fn        takeFunction(prototype, "name", descriptor) is undefined
const takeFunction = (...args: unknown[]): unknown =>
  args.length > 2 && !Array.isArray(args[2]) ? undefined : args[0];

/** The run time of a helper that is called as `(source, fn)`, or curried as `(source)(fn)` or a decorator. */
export const handBack = (...args: unknown[]): any => (args.length > 1 ? args[1] : takeFunction);
