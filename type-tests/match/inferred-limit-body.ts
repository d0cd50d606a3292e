import { defineWrapper } from "match-args";

// A body is only as true as the compiler's type for it.

const untrue = [
  defineWrapper(
    (fn) =>
      (...args) =>
        JSON.parse(String(fn(...args))),
  )(Date)(), // throws or gives a number
  defineWrapper(
    (fn) =>
      (...args) =>
        fn(...args) && ("yes" as const),
  )(Math.abs)(0), // gives 0
] as const;
//=> readonly [string, "yes"]
