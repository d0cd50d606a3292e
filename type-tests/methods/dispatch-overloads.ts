import type { Dispatch } from "match-args";

// Dispatch refuses what no overload of a generic method takes, and takes what only erasing would refuse.
interface Rows {
  pick<T extends object, K extends keyof T>(row: T, key: K): 1;
  pick(id: number): 2;
  one(id: 1): 1;
  on(event: "open", listener: (id: number) => void): void;
  on(event: string, listener: (...values: string[]) => void, once?: true): void;
}
declare const call: Dispatch<Rows>;
const picked = [call("pick", { id: 1 }, "id"), call("pick", 1), call("one", 1)] as const;
//=> readonly [1, 2, 1]
// @ts-expect-error Argument of type '["a"]' is not assignable
call("pick", "a");

// A listener for an event that no overload names gets its types from the catch-all.
call("on", "other", (value) => {
  const text = value;
  //=> string
});
// The catch-all still takes a named event, with its own further arguments.
call("on", "open", () => {}, true);
declare const listener: () => void;
// @ts-expect-error Type '() => void' is not assignable to type 'true'
call("on", "open", listener, listener);
