import { defineWrapper } from "match-args";

// A limit: the compiler types `result && "yes"` as "yes" while the result is a type parameter. This call gives 0.

const untrue = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args) && ("yes" as const),
)(Math.abs)(0);
//=> "yes"
