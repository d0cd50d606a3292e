import { spawn } from "node:child_process";
import { readFileSync, stat } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import {
  type AnyFunction,
  type Asyncify,
  defineWrapper,
  forward,
  type Mirror,
  matchArgsFF,
  mirror,
  type Shape,
} from "match-args";

// Mistakes in a wrapper's body. In a file of mistakes, the harness also holds each error to be short and free of private steps.

function inGenericCode<F extends AnyFunction>(fn: F) {
  // @ts-expect-error Type 'string' is not assignable
  mirror(fn, () => "text");
  // @ts-expect-error Type 'Promise<Returns<F
  mirror(fn, async (...args) => forward(fn)(...args));
  // @ts-expect-error Type 'void' is not assignable
  mirror(fn, (...args) => {
    forward(fn)(...args);
  });
  // @ts-expect-error parameters 'text' and 'args' are incompatible
  mirror(fn, (text: string) => null as never);
  // @ts-expect-error parameters 'text' and 'args' are incompatible
  matchArgsFF(fn, (text: string) => 1);
  // @ts-expect-error is not assignable to type 'Promise<
  const later: Asyncify<F> = (...args) => forward(fn)(...args);
  // @ts-expect-error Type 'number' is not assignable
  const same: Mirror<F> = () => 1;
}

// @ts-expect-error Type 'number' is not assignable
mirror(readFileSync, () => 1);
// @ts-expect-error Type 'void' is not assignable
mirror(readFile, (...args) => {
  forward(readFile)(...args);
});
// @ts-expect-error must serve every overload
mirror(readFile, (path: string) => readFile(path));
// @ts-expect-error Type 'Promise<
mirror(readFileSync, async (...args) => forward(readFileSync)(...args));
// @ts-expect-error Type 'void' is not assignable
mirror(spawn, (...args) => {
  forward(spawn)(...args);
});
// @ts-expect-error Spread it
mirror(spawn, (...args) => forward(spawn)(args));
// @ts-expect-error Type 'number' is not assignable
mirror(document.createElement, () => 1);
// @ts-expect-error Type 'void' is not assignable
mirror(writeFile, (...args) => {
  writeFile(...args);
});
declare function first<T>(items: T[]): T;
// @ts-expect-error is not assignable to type 'string
mirror(first, (items: string[]) => items[0]);
// @ts-expect-error must serve every overload
matchArgsFF(stat, (path: string) => 1);
// @ts-expect-error must serve every overload
matchArgsFF(spawn)((command: number) => 1);

interface Later extends Shape {
  output: (...args: this["args"]) => Promise<this["returns"]>;
}
defineWrapper<Later>(
  (fn) =>
    (...args) =>
      // @ts-expect-error 'Result' is not assignable to type 'Promise<Result>'
      fn(...args),
);
// @ts-expect-error Declare a Shape
defineWrapper((fn) => [fn]);
// @ts-expect-error must pass (...args) on
defineWrapper(() => () => 42);
