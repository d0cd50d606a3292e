import { defineWrapper } from "match-args";

// A wrapper that is passed as a value cannot see its source.

const logged = defineWrapper(
  (fn) =>
    (...args) =>
      fn(...args),
);

// @ts-expect-error Pass (fn) => wrapper(fn) instead
[Math.abs].map(logged).map((abs) => abs(1));
const sizes = [Math.abs].map((fn) => logged(fn)).map((abs) => abs(1));
//=> number[]
