import { mirror } from "match-args";
import { ref, type WatchCallback, watch } from "vue";

// A mirror of Vue's `watch` that replaces one argument.

export const changes: unknown[] = [];
export const watchLogged = mirror(watch, (source, callback: WatchCallback, options) => {
  const logged: WatchCallback = (value, old, onCleanup) => {
    changes.push(value);
    return callback(value, old, onCleanup);
  };
  return watch(source, logged, options);
});

watchLogged([ref(1), ref("a")], ([count, name]) => {
  const values = [count, name] as const;
  //=> readonly [number, string]
});

// This compiles too, and hands a string to a callback that expects a number.
mirror(watch, (source, callback: WatchCallback) => watch(source, (value, ...rest) => callback(`${value}`, ...rest)));
