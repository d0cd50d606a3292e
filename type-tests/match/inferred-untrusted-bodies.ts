import { defineWrapper } from "match-args";

// A body that the compiler lets pass for a mirror is not taken for one, unless it is.

const cloned = defineWrapper(
  (fn) =>
    (...args) =>
      JSON.parse(JSON.stringify(fn(...args))),
);
const text = cloned(() => new Date())();
//=> any
const frozen = defineWrapper(
  (fn) =>
    (...args) =>
      Object.freeze(fn(...args)),
);
const list = frozen(() => [1])();
//=> readonly number[]

// Before TypeScript 5.6 every such body reads alike, so those two pass for mirrors. This one is refused there, which skips the file.
const listed = defineWrapper((fn) => (...args) => [fn(...args)])(Math.abs)(-1);
//=> number[]

// A parameter with no type passes for anything in the body, so the wrapper is refused.
const labelled = defineWrapper(
  (fn, label) =>
    (...args) =>
      (label satisfies string) ? fn(...args) : undefined,
);
//=> MatchArgsError<"A parameter after the source has no type. Give it a type or a default.">
const counted = defineWrapper((fn, name: string, times) => (...args) => [name.repeat(times), fn(...args)]);
//=> MatchArgsError<"A parameter after the source has no type. Give it a type or a default.">
const typed = defineWrapper(
  (fn, _label: string, _tries = 3, _more = {}, _tag: {} = 1) =>
    (...args) =>
      fn(...args),
);
const size = typed(Math.abs, "a", 1, { key: 1 }, 5)(-1);
//=> number
