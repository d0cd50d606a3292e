import type { Factory } from "match-args";

declare class Point {
  constructor(x: number, y?: number);
  constructor(pair: [number, number]);
  constructor(...parts: string[]);
  x: number;
}
declare class Derived extends Point {
  z: number;
}
declare class Empty {}
declare class Box<T> {
  constructor(value: T);
  value: T;
}
declare abstract class Shape {}
declare class Single {
  private constructor();
}
declare class Guarded {
  protected constructor();
}

type Points = Factory<typeof Point>;
//=> { (x: number, y?: number | undefined): Point; (pair: [number, number]): Point; (...args: string[]): Point; }
type Inherited = Factory<typeof Derived>;
//=> { (x: number, y?: number | undefined): Derived; (pair: [number, number]): Derived; (...args: string[]): Derived; }
type Implicit = Factory<typeof Empty>;
//=> () => Empty
type Boxes = [Factory<typeof Box>, Factory<typeof Box<string>>];
//=> [(value: unknown) => Box<unknown>, (value: string) => Box<string>]
type Repeated = Factory<{ new (): any; new (): any; (called: 1): 1 }>;
//=> { (): any; (): any; }
const date = ({} as Factory<DateConstructor>)(2020, 1);
//=> Date

// @ts-expect-error Cannot assign an abstract constructor type to a non-abstract constructor type
type Abstract = Factory<typeof Shape>;
// @ts-expect-error Cannot assign a 'private' constructor type to a 'public' constructor type
type Private = Factory<typeof Single>;
// @ts-expect-error Cannot assign a 'protected' constructor type to a 'public' constructor type
type Protected = Factory<typeof Guarded>;
