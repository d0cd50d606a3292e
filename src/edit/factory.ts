import type { Phase } from "../core/phase.js";
import type { ReadConstructors } from "../core/read-constructors.js";
import type { Build } from "../rebuild/build.js";

/**
 * The constructor overloads of `Class` as a plain function that returns an instance.
 *
 * An abstract class, and one with a private or protected constructor, is a constraint error, since nothing outside
 * can construct it. Type parameters become their constraints: fix them first, as in `Factory<typeof Box<string>>`.
 *
 * @example
 * ```ts
 * declare class Point {
 *   constructor(x: number, y: number);
 *   constructor(text: string);
 * }
 * type MakePoint = Factory<typeof Point>;
 * //=> { (x: number, y: number): Point; (text: string): Point; }
 * ```
 */
export type Factory<Class extends new (...args: never) => unknown> = {
  open: (...args: ConstructorParameters<Class>) => InstanceType<Class & (new (...args: any) => unknown)>;
  known: Build<ReadConstructors<Class>>;
}[Phase<Class>];
