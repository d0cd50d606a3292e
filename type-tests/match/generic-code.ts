import { expectTypeOf } from "expect-type";
import type { Args, Asyncify, MatchArgs, MatchArgsFF, Mirror, Returns } from "match-args";
import { forward, matchArgsFF, matchArgsMM, mirror } from "match-args";

type Fn = (...args: never) => unknown;
declare function first<T>(items: readonly T[]): T;
declare function score(a: number): number;
declare function open(fd: number): "fd";
declare function open(path: string): "path";
declare function load(id: number): Promise<1>;
declare function load(name: string): Promise<2>;

function logged<F extends Fn>(fn: F): Mirror<F> {
  return mirror(fn, (...args) => forward(fn)(...args));
}
expectTypeOf(logged(open)(3)).toEqualTypeOf<"fd">();
expectTypeOf(logged(first)([true])).toEqualTypeOf<boolean>();

function twice<F extends (...args: any[]) => any>(fn: F) {
  return logged(
    mirror(fn, function (...args) {
      return forward(fn).apply(this, args);
    }),
  );
}
const doubled = twice(open);
//=> { (fd: number): "fd"; (path: string): "path"; }

function retried<F extends (...args: never) => Promise<unknown>>(fn: F): Asyncify<F> {
  return mirror(fn, async (...args) => await forward(fn)(...args));
}
expectTypeOf(retried(load)("a")).toEqualTypeOf<Promise<2>>();

function annotated<F extends Fn>(fn: F): MatchArgs<F, string> {
  const inner: Mirror<F> = (...args) => forward(fn)(...args);
  return (...args) => String(inner(...args));
}
const viaAnnotation = annotated(open);
//=> { (fd: number): string; (path: string): string; }

function called<F extends Fn>(fn: F) {
  return matchArgsFF(fn, (...args) => String(forward(fn)(...args)));
}
const viaCall = called(open);
//=> { (fd: number): string; (path: string): string; }

function curried<F extends (...args: any[]) => any>(fn: F): MatchArgsFF<F, () => number> {
  return matchArgsFF<F>()((...args) => args.length);
}
const viaCurry = curried(open);
//=> { (fd: number): number; (path: string): number; }

function asMethod<F extends Fn>(fn: F) {
  return matchArgsMM(fn, function (this: Date, ...args) {
    return [this.getTime(), forward(fn)(...args)].length;
  });
}
const viaMethod = asMethod(open);
//=> { (this: Date, fd: number): number; (this: Date, path: string): number; }

function constrained<F extends (id: string) => unknown>(fn: F): MatchArgs<F, number> {
  return (...args) => args[0].length;
}

function spread<A extends unknown[], R>(fn: (...args: A) => R) {
  const annotation: MatchArgs<typeof fn, R[]> = (...args) => [fn(...args)];
  return [annotation, matchArgsFF(fn, (...args) => [fn(...args)]), mirror(fn, (...args) => fn(...args))] as const;
}
const viaSpread = spread(score);
//=> readonly [(a: number) => number[], (a: number) => number[], (a: number) => number]

function mapped<R>(map: (n: number) => R): MatchArgs<typeof score, R> {
  return (...args) => map(score(...args));
}
const viaResult = mapped(String);
//=> (a: number) => string

function misuse<F extends Fn>(fn: F, wrapper: MatchArgs<F, string>, args: Args<F>): Returns<F> {
  // @ts-expect-error Argument of type '[number]' is not assignable to parameter of type 'Args<F>'
  wrapper(1);
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  const wrong: MatchArgs<F, string> = () => 1;
  // @ts-expect-error Type 'string' is not assignable to type
  mirror(fn, () => "text");
  return forward(fn)(...args);
}
