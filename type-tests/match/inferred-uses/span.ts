import { defineWrapper } from "match-args";

// A span that ends when its source does.

export const spanned = defineWrapper(
  (fn, end: () => void) =>
    function (...args) {
      let seen: unknown; // narrowing `result` itself with `instanceof Promise` would leak `any`
      try {
        const result = fn.apply(this, args);
        seen = result;
        return result;
      } finally {
        if (seen instanceof Promise) seen.then(end, end);
        else end();
      }
    },
);

const size = spanned(Math.abs, () => {})(-1);
//=> number
