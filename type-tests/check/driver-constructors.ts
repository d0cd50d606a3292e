import type { Driver } from "match-args";

// The compiler compares a class's constructor both ways. `Driver` compares it one way.

declare class Wide {
  constructor(id: string | number);
}
declare class Narrow {
  constructor(id: string);
}
declare class Wider {
  constructor(id: unknown);
}
// @ts-expect-error Type 'number' is not assignable to type 'string'
Narrow satisfies Driver<typeof Wide>;
[Wide, Wider] satisfies Driver<typeof Wide>[];
declare const Driven: Driver<typeof Wide>;
const made = new Driven(1);
//=> Wide

declare abstract class Base {
  constructor(options: { path: string });
}
declare class Needy extends Base {
  constructor(options: { path: string; mode: number });
}
declare class Plain extends Base {}
// @ts-expect-error Property 'mode' is missing
Needy satisfies Driver<typeof Base>;
[Plain, Base] satisfies Driver<typeof Base>[];

declare class Cell<T> {
  constructor(value: T, watch?: (value: T) => void);
  value: T;
}
Cell satisfies Driver<typeof Cell>;
Map satisfies Driver<MapConstructor>;
