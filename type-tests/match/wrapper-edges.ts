import type { Shape, Wrapper } from "match-args";

// An extra argument must suit every overload. Of a source that is `any` it sees `any`.
interface Seeing extends Shape {
  extra: [see: (result: this["returns"]) => void];
  output: (...args: this["args"]) => this["returns"][];
}
declare const seeing: Wrapper<Seeing>;
seeing(null as any, (result) => {
  const ofAny = result;
  //=> any
});

// A callback may be handed the erased arguments and result of a generic overload. No argument can supply them.
declare const pick: { <T>(items: T[]): T; (index: number): "index" };
interface SeeingArgs extends Shape {
  extra: [see: (args: this["args"]) => void];
  output: (...args: this["args"]) => this["returns"][];
}
interface WithArgs extends Shape {
  extra: [args: this["args"]];
  output: () => this["returns"];
}
interface WithFallback extends Shape {
  extra: [fallback: this["returns"]];
  output: (...args: this["args"]) => this["returns"][];
}
declare const seeingArgs: Wrapper<SeeingArgs>, withArgs: Wrapper<WithArgs>, withFallback: Wrapper<WithFallback>;
seeing(pick, (result: unknown) => {});
seeingArgs(pick, (args: [unknown[]] | [number]) => {});
declare const same: { <T>(value: T): T; (value: 1): 1 };
// @ts-expect-error ChosenByCaller
withArgs(same, [1]);
// @ts-expect-error ChosenByCaller
withFallback(same, 1);

// A generic overload whose result is fixed takes a fallback.
declare const count: { <T>(items: T[]): number; (text: string): number };
const counted = withFallback(count, 0)("abc");
//=> number[]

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
