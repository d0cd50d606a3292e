import type { Shape, Wrapper } from "match-args";

declare function open(fd: number): "fd";
declare function open(path: string): "path";

// Under a shape that only adds, an overload that fits keeps its type parameters, and no property appears.
interface OrNull extends Shape {
  output: (...args: this["args"]) => this["returns"] | null;
}
declare const orNull: Wrapper<OrNull>;
declare function pick<T>(items: T[]): T;
declare function pick(text: string): string;
const picked = orNull(pick)([new Date()]);
//=> Date | null
const nullable = orNull(open);
//=> Wrapped<{ (fd: number): "fd" | null; (path: string): "path" | null; }>

// A wrapper that adds a property gives it to an overloaded source too.
type Cancellable<A extends unknown[], R> = { (...args: A): R; cancel(): void };
interface Cancelling extends Shape {
  output: Cancellable<this["args"], this["returns"]>;
}
declare const cancelling: Wrapper<Cancelling>;
const cancelled = cancelling(pick).cancel();
//=> void

// A shape that only adds a result leaves a generic signature to inference. A source with properties is read as a type.
interface OrUndefined extends Shape {
  output: (...args: this["args"]) => this["returns"] | undefined;
}
declare const orUndefined: Wrapper<OrUndefined>;
declare function first<T>(items: T[]): T;
const inferred = orUndefined(first);
//=> <T>(items: T[]) => T | undefined
declare const cached: { <T>(items: T[]): T; clear(): void };
const withProperties = orUndefined(cached)([new Date()]);
//=> Date | undefined

// Of generic overloads that return promises and values, those with a promise keep their type parameters.
interface Awaiting extends Shape {
  output: (...args: this["args"]) => Promise<Awaited<this["returns"]>>;
}
declare const awaiting: Wrapper<Awaiting>;

declare const mixed: { <T>(items: T[]): Promise<T>; <T>(one: T, other: T): T };
const kept = awaiting(mixed)([new Date()]);
//=> Promise<Date>
const erased = awaiting(mixed)(1, 2);
//=> Promise<unknown>
